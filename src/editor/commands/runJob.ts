import * as vscode from 'vscode';
import { editorOf, lineEndOf } from '../documents';
import { showWarning } from '../messages';
import { plainTitle } from '../prompts/ask';
import { tabsOf } from '../tabs';
import { convertPieces } from './convertPieces';
import { type ConvertedPiece, isStale, type Job, type Request } from './job';
import { copyResults, outputOf, replacePieces, showResultsBeside } from './output';
import { report } from './report';

/** Converts a job's pieces, delivers the results and tells the user. */
export async function runJob(job: Job, request: Request): Promise<void> {
  const { operation, output } = request;
  const pieces = await convertPieces(job, request, output === 'clipboard' ? undefined : lineEndOf(job.document));
  if (!pieces) return;

  let converted: Job<ConvertedPiece> = { ...job, pieces };
  if (output === 'replace') {
    const rewrites = pieces.map((piece) => ({ ...piece, text: outputOf(piece) }));
    const editor = isStale(job) ? undefined : (editorOf(job.document, job.editor) ?? (await reopen(job)));
    const written = editor && !isStale(job) ? await replacePieces(converted, editor, rewrites) : undefined;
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
