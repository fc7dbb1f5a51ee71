import * as vscode from 'vscode';
import { LIMITS } from '../core/text/limits';
import type { Operation } from '../core/operations/operation';
import { targetAt } from '../core/source/targets';
import type { Token } from '../core/source/token';
import { tokenAt } from '../core/source/tokens';
import { splitsPair } from '../core/text/characters';
import type { Span } from '../core/text/span';

const WORD_ENDS = [' ', '\t', '"'];

/** The part of a line that is read around a position. */
export interface LineWindow {
  text: string;
  /** The position's offset in `text`. */
  offset: number;
  rangeOf(span: Span): vscode.Range;
  /** True if the span reaches an edge past which the line goes on. */
  isCut(span: Span): boolean;
  /** The stretch around the position that holds no blank and no quote. */
  wordAround(): Span;
}

export function lineWindow(
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
  length: number = LIMITS.hoverCharacters,
): LineWindow {
  const whole = document.lineAt(line).text;
  let start = Math.max(0, Math.min(character - Math.floor(length / 2), whole.length - length));
  let end = Math.min(whole.length, start + length);
  if (splitsPair(whole, start)) start++;
  if (splitsPair(whole, end)) end--;
  const text = whole.slice(start, end);
  const offset = character - start;
  return {
    text,
    offset,
    wordAround: () => ({
      start: Math.max(...WORD_ENDS.map((each) => text.lastIndexOf(each, offset))) + 1,
      end: Math.min(...WORD_ENDS.map((each) => text.indexOf(each, offset)).map((at) => (at < 0 ? text.length : at))),
    }),
    rangeOf: (span) => new vscode.Range(line, start + span.start, line, start + span.end),
    isCut: (span) => (span.start === 0 && start > 0) || (start + span.end === end && end < whole.length),
  };
}

/** Finds a span around a position. If a window's edge may have cut it, the whole line is read. */
function findWhole<T extends Span>(
  document: vscode.TextDocument,
  position: vscode.Position,
  find: (line: string, offset: number) => T | undefined,
): { found: T; range: vscode.Range } | undefined {
  let window = lineWindow(document, position);
  let found = find(window.text, window.offset);
  if (window.isCut(found ?? window.wordAround())) {
    window = lineWindow(document, position, Infinity);
    found = find(window.text, window.offset);
  }
  return found && { found, range: window.rangeOf(found) };
}

/** The whole URL, encoded value or JWT at a position. */
export function tokenUnder(
  document: vscode.TextDocument,
  position: vscode.Position,
): (Pick<Token, 'kind' | 'escaping'> & { range: vscode.Range }) | undefined {
  const match = findWhole(document, position, (line, offset) => tokenAt(line, offset, document.languageId));
  return match && { kind: match.found.kind, escaping: match.found.escaping, range: match.range };
}

/** What a selection means: itself without a final line break or, if empty, the thing under the cursor. */
export function targetRange(
  document: vscode.TextDocument,
  selection: vscode.Range,
  target: Operation['target'],
): vscode.Range | undefined {
  const { start, end } = selection;
  if (selection.isEmpty) {
    return findWhole(document, start, (line, offset) => targetAt(line, offset, document.languageId, target))?.range;
  }
  const range = new vscode.Range(start, end.character === 0 ? document.lineAt(end.line - 1).range.end : end);
  return range.isEmpty ? undefined : range;
}
