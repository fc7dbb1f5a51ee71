// The three places that results can go to.
import * as vscode from 'vscode';
import type { Operation } from '../../core/operations/operation';
import { shiftSpan } from '../../core/text/span';
import { copyText } from '../clipboard';
import { editorOf, lineEndOf, rangeOf } from '../documents';
import { showBeside } from '../tabs';
import { type Rewrite, write } from '../writer/write';
import { type ConvertedPiece, isStale, type Job } from './job';

type ConvertedJob = Job<ConvertedPiece>;

export function outputOf({ result, input }: ConvertedPiece): string {
  return result.ok ? result.text : input;
}

/**
 * Writes the results and selects them. Gives the job as it then stands, with the number of pieces that somebody
 * changed meanwhile, or undefined if the editor refused.
 */
export async function replacePieces(
  job: ConvertedJob,
  editor: vscode.TextEditor,
  rewrites: readonly Rewrite[],
): Promise<{ replaced: ConvertedJob; missed: number } | undefined> {
  const { document } = job;
  const { selections } = editor;
  // The status bar counts the selected characters after each step, which takes longer than the step itself.
  const written = await write(document, rewrites, editor, () => {
    editor.selections = editor.selections.map(({ start }) => new vscode.Selection(start, start));
  });
  if (!written) {
    if (editorOf(document, editor) === editor && !isStale(job)) editor.selections = selections;
    return undefined;
  }
  const { outcomes, wasInterrupted } = written;
  const pieces = job.pieces.map((piece, index) => ({ ...piece, ...outcomes[index] }));
  const missed = outcomes.filter(({ isWritten }) => !isWritten).length;
  // Whoever is typing must not find the results selected under their next key.
  if (missed === 0 && !wasInterrupted) select(editor, pieces);
  return { replaced: { ...job, editor, pieces, version: document.version }, missed };
}

function select(editor: vscode.TextEditor, pieces: readonly ConvertedPiece[]): void {
  const placed = pieces.flatMap(({ start, end, selections, places }) =>
    selections.map((each, index) => ({
      ...each,
      span: places?.[index] ? shiftSpan(places[index], start) : { start, end },
    })),
  );
  const primaryFirst = placed.sort((one, other) => Number(other.isPrimary) - Number(one.isPrimary));
  const selections = primaryFirst.map(({ span, isReversed }) => {
    const { start, end } = rangeOf(editor.document, span);
    return isReversed ? new vscode.Selection(end, start) : new vscode.Selection(start, end);
  });
  // The editor goes through a long selection each time that it is set.
  if (!areSame(selections, editor.selections)) editor.selections = selections;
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
  await copyText(joinResults(job));
}

export async function showResultsBeside(job: ConvertedJob, { language }: Operation): Promise<void> {
  const content = joinResults(job);
  await showBeside(await vscode.workspace.openTextDocument({ content, language: language ?? 'plaintext' }));
}
