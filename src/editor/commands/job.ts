import type * as vscode from 'vscode';
import type { GroupResult } from '../../core/operations/inFile';
import type { Operation, Options } from '../../core/operations/operation';
import type { Target } from '../../core/source/targets';
import type { Result } from '../../core/text/result';
import { type Edit, textOf } from '../../core/text/span';
import type { Survey } from '../../worker/pieces';
import type { Spot } from '../../worker/spot';
import type { Subject } from '../place';
import { sourceOf } from '../targets';
import { locate, type Located, runAt } from '../worker/runAt';
import type { Passage } from '../writer/write';

const ORDINARY_LINE = 8 * 1024;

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

/** A selection or a cursor that a piece stands for. */
export interface Selected {
  isReversed: boolean;
  isPrimary: boolean;
}

/** One stretch of a document to convert: a selection as it is written, or a quoted value with its quotes. */
export interface Piece extends Passage {
  /** As it was written. After a first try, that try's result is `expected` in the document instead. */
  input: string;
  selections: readonly Selected[];
  isQuoted?: boolean;
}

export interface ConvertedPiece extends Piece, Partial<GroupResult> {
  result: Result;
  /** From `expected` to the result, if they are known already. */
  edits?: readonly Edit[];
}

/** A subject as its document stood at one version. */
export interface Scene {
  document: vscode.TextDocument;
  version: number;
  /** Absent if the command came from a link or a button. */
  editor?: vscode.TextEditor;
  located: Located;
}

/** What to convert. */
export interface Job<P extends Piece = Piece> extends Scene, Omit<Survey, 'pieces'> {
  target: Target;
  /** In the document's order; none overlap. */
  pieces: P[];
}

export function sceneOf(subject: Subject): Scene {
  const { document, editor } = subject;
  return { document, version: document.version, editor, located: locate(subject) };
}

/** Undefined if reading the file took a while and was cancelled. */
export async function jobFor(title: string, scene: Scene, target: Target, quoting?: boolean): Promise<Job | undefined> {
  const { spot, ranges } = scene.located;
  // Whole lines lie in no value of such a language, so finding them needs no thread.
  const areLines = sourceOf(scene.document).language.isLineWise && ranges.length === 1 && isRunOfLines(spot);
  const found = await runAt(
    title,
    areLines ? { ...scene.located, length: 0 } : scene.located,
    'survey',
    target,
    quoting,
  );
  if (!found) return undefined;
  const selectedAt = (index: number): Selected => ({
    isReversed: (ranges[index] as Partial<vscode.Selection>).isReversed === true,
    isPrimary: index === 0,
  });
  const pieces = found.pieces.map((piece): Piece => {
    const input = textOf(spot.text, piece);
    return { ...piece, input, expected: input, selections: piece.selections.map(selectedAt) };
  });
  return { ...scene, ...found, target, pieces };
}

function isRunOfLines({ text, selections: [span] }: Spot): boolean {
  if (!span || (span.start > 0 && text[span.start - 1] !== '\n')) return false;
  return text.slice(span.start, Math.min(span.end, span.start + ORDINARY_LINE)).includes('\n');
}

export function isStale({ document, version }: Pick<Job, 'document' | 'version'>): boolean {
  return document.isClosed || document.version !== version;
}
