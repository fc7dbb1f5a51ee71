import * as vscode from 'vscode';
import { convertInSlices } from '../../core/operations/sliced';
import { changedStretches } from '../../core/text/smallEdits';
import { withFallback } from '../../core/operations/fallbackCharset';
import { type Converter, prepare } from '../../core/operations/convert';
import type { Operation, Options } from '../../core/operations/operation';
import { noteForError } from '../../core/text/result';
import type { CountedSteps } from '../../core/text/steps';
import { type Edit, shiftSpan } from '../../core/text/span';
import { editorOf, lineEndOf, rangeOf } from '../documents';
import { showStatus, showWarning } from '../messages';
import { runPatiently } from '../progress';
import { plainTitle } from '../prompts/ask';
import { type ConvertedPiece, isStale, type Job, type Output } from './job';
import { copyResults, outputOf, replacePieces, showResultsBeside } from './output';
import { report } from './report';

export interface Request {
  operation: Operation;
  options: Options;
  output: Output;
  /** For the words whose escapes are not valid in the request's own charset. */
  fallbackCharset?: string;
}

/** Converts a job's pieces, delivers the results and tells the user. `isRetry` if a first try's results stand there. */
export async function runJob(job: Job, request: Request, isRetry = false): Promise<void> {
  const { operation, output } = request;
  const title = plainTitle(operation);
  let converter: Converter;
  try {
    converter = converterFor(request);
  } catch (error) {
    return showWarning(`${title}: ${noteForError(error).message}`);
  }

  const length = job.pieces.reduce((sum, { input }) => sum + input.length, 0);
  const work = await runPatiently(title, length, convertJob(job, converter, output, isRetry));
  if (!work) return showStatus(`${title} was cancelled, and nothing was changed.`);

  let { converted } = work;
  if (output === 'replace') {
    const editor = isStale(job) ? undefined : (editorOf(job.document, job.editor) ?? (await reopen(job)));
    const replaced = editor && !isStale(job) ? await replacePieces(converted, editor, work.edits) : undefined;
    if (!replaced) return explainUnwritten(job, request);
    converted = replaced;
  } else if (converted.pieces.some(({ result }) => result.ok)) {
    await (output === 'clipboard' ? copyResults(converted) : showResultsBeside(converted, operation));
  }
  report(converted, request, (changes) =>
    runJob(converted, { ...request, ...changes }, isRetry || output === 'replace'),
  );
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
  isRetry: boolean,
): CountedSteps<{ converted: Job<ConvertedPiece>; edits: Edit[] }> {
  const lineEnd = output === 'clipboard' ? undefined : lineEndOf(job.document);
  const converted: Job<ConvertedPiece> = { ...job, pieces: [] };
  const edits: Edit[] = [];
  for (const piece of job.pieces) {
    const { result, edits: fromInput } = yield* convertInSlices(converter, piece.input, lineEnd);
    const done = { ...piece, result };
    converted.pieces.push(done);
    const needed = isRetry
      ? changedStretches(job.document.getText(rangeOf(job.document, piece)), outputOf(done))
      : fromInput;
    for (const edit of needed) edits.push(shiftSpan(edit, piece.start));
  }
  return { converted, edits };
}

/** The document may only have gone behind another tab. One whose tab was closed stays closed. */
async function reopen({ document }: Job): Promise<vscode.TextEditor | undefined> {
  const tab = vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .find(({ input }) => input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString());
  return tab && vscode.window.showTextDocument(document, tab.group.viewColumn);
}

function explainUnwritten(job: Job, request: Request): void {
  const cause =
    job.document.isClosed || !editorOf(job.document)
      ? 'The editor was closed'
      : isStale(job)
        ? 'The document changed meanwhile'
        : 'The document is read-only';
  showWarning(`${plainTitle(request.operation)}: ${cause}, so nothing was replaced.`, {
    'Open Result Beside': () => runJob(job, { ...request, output: 'beside' }),
    'Copy Result': () => runJob(job, { ...request, output: 'clipboard' }),
  });
}
