import type * as vscode from 'vscode';
import { type Group, type GroupResult, groupValues } from '../../core/operations/inFile';
import type { Operation, Options } from '../../core/operations/operation';
import type { Value } from '../../core/source/value';
import type { Result } from '../../core/text/result';
import { type Edit, textOf } from '../../core/text/span';
import type { Subject } from '../place';
import { targetOf } from '../targets';
import type { Passage } from '../writer/write';

export const OUTPUTS = ['replace', 'clipboard', 'beside'] as const;
export type Output = (typeof OUTPUTS)[number];

export interface Request {
  operation: Operation;
  options: Options;
  output: Output;
  /** For the words whose escapes are not valid in the request's own charset. */
  fallbackCharset?: string;
  /** If false, the file's text is converted as it is written. */
  quoting?: boolean;
}

/** What one selection or cursor stands for. */
export interface Selected {
  value: Value;
  isReversed: boolean;
  isPrimary: boolean;
}

/** One stretch of a document to convert: a selection as it is written, or a quoted value with its quotes. */
export interface Piece extends Passage {
  /** As it was written. After a first try, that try's result is `expected` in the document instead. */
  input: string;
  selections: readonly Selected[];
  /** Set for a quoted value. */
  group?: Group;
}

export interface ConvertedPiece extends Piece, Partial<GroupResult> {
  result: Result;
  /** From `expected` to the result, if they are known already. */
  edits?: readonly Edit[];
}

/** What to convert, as the document stood at one version. */
export interface Job<P extends Piece = Piece> {
  document: vscode.TextDocument;
  version: number;
  /** Absent if the command came from a link or a button. */
  editor?: vscode.TextEditor;
  /** In the document's order; none overlap. */
  pieces: P[];
}

export function jobFor({ document, ranges, editor }: Subject, target: Operation['target']): Job {
  const candidates = ranges.flatMap((selection, index) => {
    const value = targetOf(document, selection, target);
    const isReversed = 'isReversed' in selection && selection.isReversed === true;
    return value ? [{ value, isReversed, isPrimary: index === 0, isCursor: selection.isEmpty }] : [];
  });
  // Cursors may find the same text, or text that a selection covers. A selection says more than a cursor.
  const kept: typeof candidates = [];
  for (const candidate of candidates.sort(
    ({ value: one }, { value: other }) => one.start - other.start || other.end - one.end,
  )) {
    const last = kept.at(-1);
    if (!last || last.value.end <= candidate.value.start) kept.push(candidate);
    else if (last.isCursor && !candidate.isCursor) kept[kept.length - 1] = candidate;
  }
  const pieces = groupValues(kept).map((group): Piece => {
    const { start, end, members } = group;
    const { file, quoted } = members[0].value;
    const input = textOf(file, group);
    return { start, end, input, expected: input, selections: members, group: quoted && group };
  });
  return { document, version: document.version, editor, pieces };
}

export function isStale({ document, version }: Pick<Job, 'document' | 'version'>): boolean {
  return document.isClosed || document.version !== version;
}

export function selectionsOf({ pieces }: Job): Selected[] {
  return pieces.flatMap(({ selections }) => selections);
}

/** The primary selection's plain text, for previews. */
export function sampleOf(job: Job): string {
  const selections = selectionsOf(job);
  return (selections.find(({ isPrimary }) => isPrimary) ?? selections[0])?.value.show() ?? '';
}
