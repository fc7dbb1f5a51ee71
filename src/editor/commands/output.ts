// The three places that results can go to.
import * as vscode from 'vscode';
import type { Operation } from '../../core/operations/operation';
import type { Edit } from '../../core/text/span';
import { lineEndOf, rangeOf } from '../documents';
import { applyInEditor } from '../edits';
import type { ConvertedPiece, Job } from './job';

type ConvertedJob = Job<ConvertedPiece>;

export function outputOf({ result, input }: ConvertedPiece): string {
  return result.ok ? result.text : input;
}

/** Applies the edits and selects the results. Gives the job as it then stands, or undefined if the editor refused. */
export async function replacePieces(
  job: ConvertedJob,
  editor: vscode.TextEditor,
  edits: readonly Edit[],
): Promise<ConvertedJob | undefined> {
  const version = await applyInEditor(editor, edits);
  if (version === undefined) return undefined;
  let growth = 0;
  const pieces = job.pieces.map((piece) => {
    const start = piece.start + growth;
    const end = start + outputOf(piece).length;
    growth = end - piece.end;
    return { ...piece, start, end };
  });
  const replaced = { ...job, editor, pieces, version };
  if (job.document.version === replaced.version) {
    const primaryFirst = pieces.toSorted((one, other) => Number(other.isPrimary) - Number(one.isPrimary));
    const selections = primaryFirst.map((piece) => {
      const { start, end } = rangeOf(job.document, piece);
      return piece.isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
    });
    // The editor goes through a long selection each time that it is set.
    if (!areSame(selections, editor.selections)) editor.selections = selections;
  }
  return replaced;
}

function areSame(some: readonly vscode.Selection[], others: readonly vscode.Selection[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      ({ anchor, active }, index) => others[index]?.anchor.isEqual(anchor) && others[index].active.isEqual(active),
    )
  );
}

function joinResults({ document, pieces }: ConvertedJob): string {
  return pieces.flatMap(({ result }) => (result.ok ? [result.text] : [])).join(lineEndOf(document));
}

export async function copyResults(job: ConvertedJob): Promise<void> {
  await vscode.env.clipboard.writeText(joinResults(job));
}

export async function showResultsBeside(job: ConvertedJob, { language }: Operation): Promise<void> {
  const content = joinResults(job);
  const document = await vscode.workspace.openTextDocument({ content, language: language ?? 'plaintext' });
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, preview: false });
}
