// Where the rows of a list stand, in lines. A failed row takes a second line for its message.

/** `failed` holds row indexes in order, here and below. */
export function topOf(index: number, failed: readonly number[]): number {
  return index + firstWhere(failed.length, (position) => (failed[position] ?? 0) >= index);
}

/** The row that covers a line; `count` if the line is past the last. */
export function rowAtLine(line: number, count: number, failed: readonly number[]): number {
  return firstWhere(count, (index) => topOf(index + 1, failed) > line);
}

function firstWhere(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
