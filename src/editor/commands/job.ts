import type * as vscode from 'vscode';
import type { Operation, Options } from '../../core/operations/operation';
import type { Result } from '../../core/text/result';
import { spanOf } from '../documents';
import type { Subject } from '../place';
import { targetRange } from '../targets';
import type { Passage } from '../writer/write';

export const OUTPUTS = ['replace', 'clipboard', 'beside'] as const;
export type Output = (typeof OUTPUTS)[number];

export interface Request {
  operation: Operation;
  options: Options;
  output: Output;
  /** For the words whose escapes are not valid in the request's own charset. */
  fallbackCharset?: string;
}

/** One stretch of a document to convert. */
export interface Piece extends Passage {
  /** What is converted. After a first try, that try's result is `expected` in the document instead. */
  input: string;
  isReversed: boolean;
  isPrimary: boolean;
}

export interface ConvertedPiece extends Piece {
  result: Result;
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
    const range = targetRange(document, selection, target);
    if (!range) return [];
    const isReversed = 'isReversed' in selection && selection.isReversed === true;
    return [{ ...spanOf(document, range), range, isReversed, isPrimary: index === 0, isCursor: selection.isEmpty }];
  });
  // Cursors may find the same text, or text that a selection covers. A selection says more than a cursor.
  const kept: typeof candidates = [];
  for (const candidate of candidates.sort((one, other) => one.start - other.start || other.end - one.end)) {
    const last = kept.at(-1);
    if (!last || last.end <= candidate.start) kept.push(candidate);
    else if (last.isCursor && !candidate.isCursor) kept[kept.length - 1] = candidate;
  }
  const pieces = kept.map(({ start, end, range, isReversed, isPrimary }) => {
    const input = document.getText(range);
    return { start, end, isReversed, isPrimary, input, expected: input };
  });
  return { document, version: document.version, editor, pieces };
}

export function isStale({ document, version }: Pick<Job, 'document' | 'version'>): boolean {
  return document.isClosed || document.version !== version;
}

/** The primary piece's text, for previews. */
export function sampleOf({ pieces }: Job): string {
  return (pieces.find(({ isPrimary }) => isPrimary) ?? pieces[0])?.input ?? '';
}
