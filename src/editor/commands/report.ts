// Tells the user how a conversion went: in the status bar, unless something was left unconverted.
import * as vscode from 'vscode';
import type { CharsetGuess } from '../../core/codecs/guessCharset';
import { guessesAt } from '../../core/operations/fallbackCharset';
import { findOperation } from '../../core/operations/catalogue';
import { CHARSET_OPTION } from '../../core/operations/operation';
import type { Note } from '../../core/text/result';
import { shiftSpan } from '../../core/text/span';
import { editorOf, rangeOf } from '../documents';
import { type Actions, showOffer, showStatus, showWarning } from '../messages';
import { placeOf } from '../place';
import { plainTitle } from '../prompts/ask';
import { withSettings } from '../settings';
import type { ConvertedPiece, Job, Request } from './job';

/** Converts the same input again, with a changed request. */
type Retry = (changes: Partial<Request>) => Promise<void>;

/** Without a document, the one piece is the clipboard's text. */
type Reported = Job<ConvertedPiece> | { document?: undefined; pieces: [ConvertedPiece] };

interface Remark {
  note: Note;
  piece: ConvertedPiece;
}

const MOST_MESSAGES = 3;

export function report(job: Reported, request: Request, retry: Retry): void {
  const remarks = job.pieces.flatMap((piece): Remark[] => {
    const notes = piece.result.ok ? piece.result.notes : [{ ...piece.result.error, unconverted: true as const }];
    return notes.toSorted((one, other) => (one.offset ?? 0) - (other.offset ?? 0)).map((note) => ({ note, piece }));
  });
  const offers = suggestedActions(remarks, job, request, retry);
  const left = remarks.filter(({ note }) => note.unconverted);
  const [first] = left;
  if (!first) {
    const message = `${describeSuccess(job, request)} ${joinMessages(remarks)}`.trim();
    const asWritten: Actions =
      escapedFor(job) === undefined ? {} : { 'Convert as Written': () => retry({ quoting: false }) };
    const [offer] = Object.entries({ ...offers, ...asWritten });
    return offer ? showOffer(message, ...offer) : showStatus(message);
  }

  const position = job.document?.positionAt(first.piece.start + offsetInDocument(first, request)) ?? inInput(first);
  const guesses = charsetGuesses(left, request);
  const message = [
    `${plainTitle(request.operation)}: ${describeLeft(job, left, position)}`,
    joinMessages([...left, ...remarks.filter(({ note }) => note.code === 'line-ends-changed')]),
    // Not on the buttons, which would cut a preview short.
    guesses.length > 0 ? `Guesses: ${guesses.map(({ charset, text }) => `"${text}" in ${charset}`).join(', ')}.` : '',
  ];
  showWarning(message.join(' ').trim(), {
    ...(job.document && { 'Go to First': () => goTo(job, position) }),
    ...charsetActions(guesses, request, retry),
    ...offers,
    ...(job.document && documentActions(first, job, request)),
    ...refusalActions(first, request, retry),
  });
}

function escapedFor({ pieces }: Reported): string | undefined {
  return pieces.find((piece) => piece.escapedFor)?.escapedFor;
}

function describeSuccess(job: Reported, { operation, output }: Request): string {
  const { pieces } = job;
  const title = plainTitle(operation);
  if (output === 'clipboard') return `${title}: copied.`;
  if (output === 'replace' && !job.document) {
    return `${title}: pasted${escapedFor(job) === undefined ? '' : `, and escaped for ${escapedFor(job)}`}.`;
  }
  const changed = pieces.filter(({ result, input }) => result.ok && result.text !== input).length;
  if (changed === 0) return `${title}: nothing to change.`;
  const passes = pieces.reduce((most, { result }) => Math.max(most, (result.ok && result.passes) || 0), 0);
  const details = [
    changed > 1 && `${number(changed)} selections`,
    passes > 0 && `${passes} pass${passes > 1 ? 'es' : ''}`,
  ];
  const [summary, quoting] = [details.filter(Boolean).join(', '), escapedFor(job)];
  if (quoting === undefined) return `${title}: ${summary || 'done'}.`;
  const verb = /^(?:En|De)code/.exec(title)?.[0];
  return `${verb && !summary ? `${verb}d` : `${title}: ${summary || 'done'}`}, and escaped for ${quoting}.`;
}

function describeLeft({ pieces, document }: Reported, left: readonly Remark[], first: vscode.Position): string {
  const place = `line ${first.line + 1}, column ${first.character + 1}${document ? '' : ' of the copied text'}`;
  if (pieces.length === 1 && !pieces[0]?.result.ok) return `nothing was converted (${place}).`;
  const count = left.reduce((sum, { note }) => sum + (note.count ?? 1), 0);
  return count === 1
    ? `1 place was left as it was, at ${place}.`
    : `${number(count)} places were left as they were, the first at ${place}.`;
}

function number(count: number): string {
  return count.toLocaleString('en-US');
}

function joinMessages(remarks: readonly Remark[]): string {
  const messages = [...new Set(remarks.map(({ note }) => note.message))];
  const more = messages.length - MOST_MESSAGES;
  return [...messages.slice(0, MOST_MESSAGES), ...(more > 0 ? [`And ${number(more)} more.`] : [])].join(' ');
}

function offsetInDocument({ note, piece }: Remark, { output }: Request): number {
  const offset = output === 'replace' && piece.result.ok ? note.resultOffset : note.offset;
  return Math.min(offset ?? 0, piece.end - piece.start);
}

function inInput({ note, piece }: Remark): vscode.Position {
  const lines = piece.input.slice(0, note.offset ?? 0).split('\n');
  return new vscode.Position(lines.length - 1, lines.at(-1)?.length ?? 0);
}

async function goTo({ document, editor }: Job, position: vscode.Position): Promise<void> {
  const { viewColumn } = editorOf(document, editor) ?? {};
  const selection = new vscode.Range(position, position.translate(0, 1));
  const shown = await vscode.window.showTextDocument(document, { viewColumn, selection });
  shown.revealRange(selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

function suggestedActions(
  remarks: readonly Remark[],
  job: Reported,
  { operation: tried }: Request,
  retry: Retry,
): Actions {
  const operation = findOperation(remarks.find(({ note }) => note.suggestion)?.note.suggestion);
  if (!operation || operation === tried) return {};
  const options = withSettings(operation, {}, job.document);
  // Parse shows its result beside the text, but what is offered in its place should mend the text.
  const output = tried.output && { output: operation.output ?? ('replace' as const) };
  return { [plainTitle(operation)]: () => retry({ operation, options, ...output }) };
}

function charsetGuesses(left: readonly Remark[], { operation, fallbackCharset }: Request): CharsetGuess[] {
  const invalid = left.find(({ note }) => note.code === 'invalid-bytes');
  if (!invalid || fallbackCharset !== undefined || !operation.options.includes(CHARSET_OPTION)) return [];
  return guessesAt(invalid.piece.input, invalid.note.offset ?? 0);
}

function charsetActions(guesses: readonly CharsetGuess[], { operation, options }: Request, retry: Retry): Actions {
  // Only a decoder's words can each have their own charset.
  const decodesWords = operation.sliceable === 'tokens';
  return Object.fromEntries(
    guesses.map(({ charset }) => [
      charset,
      () => retry(decodesWords ? { fallbackCharset: charset } : { options: { ...options, charset } }),
    ]),
  );
}

/** The commands that take over a piece of a document. */
function documentActions({ note, piece }: Remark, job: Job, { operation }: Request): Actions {
  const onPiece = (command: string) => (): unknown => {
    const span = piece.places?.[0] ? shiftSpan(piece.places[0], piece.start) : piece;
    const place = { ...placeOf(job.document, rangeOf(job.document, span)), version: job.version };
    return vscode.commands.executeCommand(command, place, operation.id);
  };
  switch (note.code) {
    case 'not-text':
      return { 'Show Hex': onPiece('urlLens.showHex'), 'Save as File…': onPiece('urlLens.saveBytes') };
    case 'too-large':
      return { 'Convert File…': () => vscode.commands.executeCommand('urlLens.convertFile', job.document.uri) };
    default:
      return {};
  }
}

function refusalActions({ note }: Remark, { options }: Request, retry: Retry): Actions {
  switch (note.code) {
    case 'moved-placeholder':
    case 'holds-placeholder':
      return { 'Convert as Written': () => retry({ quoting: false }) };
    case 'several-urls':
      return { 'Convert Each Line': () => retry({ options: { ...options, perLine: true } }) };
    case 'unfit-for-document':
    case 'unfit-for-quoting':
    case 'kept-for-quoting':
    case 'kept-escaped':
      return { 'Copy Exact Result': () => retry({ output: 'clipboard' }) };
    default:
      return {};
  }
}
