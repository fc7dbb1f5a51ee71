import * as vscode from 'vscode';
import { convertInSlices } from '../../core/operations/sliced';
import { withFallback } from '../../core/operations/fallbackCharset';
import { type Converter, prepare } from '../../core/operations/convert';
import { noteForError } from '../../core/text/result';
import type { CountedSteps } from '../../core/text/steps';
import { editorOf, lineEndOf } from '../documents';
import { showStatus, showWarning } from '../messages';
import { runPatiently } from '../progress';
import { plainTitle } from '../prompts/ask';
import { tabsOf } from '../tabs';
import type { Rewrite } from '../writer/write';
import { type ConvertedPiece, isStale, type Job, type Output, type Request } from './job';
import { copyResults, outputOf, replacePieces, showResultsBeside } from './output';
import { report } from './report';

/** Converts a job's pieces, delivers the results and tells the user. */
export async function runJob(job: Job, request: Request): Promise<void> {
  const { operation, output } = request;
  const title = plainTitle(operation);
  let converter: Converter;
  try {
    converter = converterFor(request);
  } catch (error) {
    return showWarning(`${title}: ${noteForError(error).message}`);
  }

  const length = job.pieces.reduce((sum, { input }) => sum + input.length, 0);
  const work = await runPatiently(title, length, convertJob(job, converter, output));
  if (!work) return showStatus(`${title} was cancelled, and nothing was changed.`);

  let { converted } = work;
  if (output === 'replace') {
    const editor = isStale(job) ? undefined : (editorOf(job.document, job.editor) ?? (await reopen(job)));
    const written = editor && !isStale(job) ? await replacePieces(converted, editor, work.rewrites) : undefined;
    if (!written) return explainUnwritten(job, request, `${causeOfRefusal(job)}, so nothing was replaced.`);
    if (written.missed > 0) {
      return explainUnwritten(job, request, 'The text changed meanwhile. Where it did, it was left as it is.');
    }
    converted = written.replaced;
  } else if (converted.pieces.some(({ result }) => result.ok)) {
    await (output === 'clipboard' ? copyResults(converted) : showResultsBeside(converted, operation));
  }
  report(converted, request, (changes) => runJob(converted, { ...request, ...changes }));
}

function converterFor({ operation, options, output, fallbackCharset }: Request): Converter {
  const context = { forDocument: output !== 'clipboard' };
  const converter = prepare(operation.id, options, context);
  if (fallbackCharset === undefined) return converter;
  return withFallback(converter, prepare(operation.id, { ...options, charset: fallbackCharset }, context));
}

function* convertJob(
  job: Job,
  converter: Converter,
  output: Output,
): CountedSteps<{ converted: Job<ConvertedPiece>; rewrites: Rewrite[] }> {
  const lineEnd = output === 'clipboard' ? undefined : lineEndOf(job.document);
  const converted: Job<ConvertedPiece> = { ...job, pieces: [] };
  const rewrites: Rewrite[] = [];
  for (const piece of job.pieces) {
    const { result, edits } = yield* convertInSlices(converter, piece.input, lineEnd);
    const done = { ...piece, result };
    converted.pieces.push(done);
    const { start, end, expected, input } = piece;
    rewrites.push({ start, end, expected, text: outputOf(done), edits: expected === input ? edits : undefined });
  }
  return { converted, rewrites };
}

/** The document may only have gone behind another tab. One whose tab was closed stays closed. */
async function reopen({ document }: Job): Promise<vscode.TextEditor | undefined> {
  const [tab] = tabsOf(document.uri);
  return tab && vscode.window.showTextDocument(document, tab.group.viewColumn);
}

function causeOfRefusal(job: Job): string {
  if (job.document.isClosed || !editorOf(job.document)) return 'The editor was closed';
  return isStale(job) ? 'The document changed meanwhile' : 'The document is read-only';
}

function explainUnwritten(job: Job, request: Request, message: string): void {
  showWarning(`${plainTitle(request.operation)}: ${message}`, {
    'Open Result Beside': () => runJob(job, { ...request, output: 'beside' }),
    'Copy Result': () => runJob(job, { ...request, output: 'clipboard' }),
  });
}
