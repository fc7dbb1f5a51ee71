/** The one stretch in which two versions of a text differ. */
export interface Change {
  start: number;
  oldEnd: number;
  newEnd: number;
}

export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  const start = commonLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = commonLength(
    shorter - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from),
  );
  return { start, oldEnd: before.length - tail, newEnd: after.length - tail };
}

/** Compares blocks, which the runtime does far faster than a loop over characters. */
function commonLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let block = 16384; block >= 1; block /= 4) {
    while (length + block <= limit && agree(length, length + block)) length += block;
  }
  return length;
}
