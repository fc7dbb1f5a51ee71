import { firstWhere } from '../../text/span';
import type { Row } from '../../operations/rows';

export const SHOWN_LENGTH = 2000;

/** The lines that a row should wrap to. Exact for narrow characters in a fixed-width font, and else a guess. */
export function likelyLines({ output, failure }: Row, columns: number): number {
  const linesOf = (length: number): number => Math.ceil(length / columns);
  return Math.max(1, linesOf(Math.min(output.length, SHOWN_LENGTH + 1))) + linesOf(failure?.message.length ?? 0);
}

/** Where each row of a list starts, and then where the last one ends. */
export function topsOf(count: number, heightOf: (place: number) => number): Float64Array {
  const tops = new Float64Array(count + 1);
  for (let place = 0, top = 0; place < count; place++) tops[place + 1] = top += heightOf(place);
  return tops;
}

/** The row that covers a height; the count of rows if that is past the last. */
export function rowAt(tops: Float64Array, height: number): number {
  return firstWhere(tops.length - 1, (row) => (tops[row + 1] ?? 0) > height);
}
