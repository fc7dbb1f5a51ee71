import { splitsPair } from './characters';
import type { Edit } from './span';

/** So many equal units end a changed stretch. */
const ANCHOR_LENGTH = 4;
const LOOKAHEAD = 1024;
const MOST_EDITS = 256;

/** Edits that turn `before` into `after` and leave most of what the two share alone. Not minimal, but linear. */
export function differences(before: string, after: string): Edit[] {
  let start = sharedLength(before, 0, after, 0);
  let [end, afterEnd] = [before.length, after.length];
  while (end > start && afterEnd > start && before[end - 1] === after[afterEnd - 1])
    [end, afterEnd] = [end - 1, afterEnd - 1];
  if (splitsPair(before, end)) [end, afterEnd] = [end + 1, afterEnd + 1];

  const [from, to] = [before.slice(0, end), after.slice(0, afterEnd)];
  const edits: Edit[] = [];
  for (let afterStart = start; start < end || afterStart < afterEnd;) {
    const anchor = edits.length < MOST_EDITS ? nextAnchor(from, start, to, afterStart) : undefined;
    const [resume, afterResume] = anchor ?? [end, afterEnd];
    edits.push({ start, end: resume, text: to.slice(afterStart, afterResume) });
    const shared = sharedLength(from, resume, to, afterResume);
    [start, afterStart] = [resume + shared, afterResume + shared];
  }
  return edits;
}

function sharedLength(one: string, oneStart: number, other: string, otherStart: number): number {
  let length = 0;
  while (one.charCodeAt(oneStart + length) === other.charCodeAt(otherStart + length)) length++;
  return length > 0 && splitsPair(one, oneStart + length) ? length - 1 : length;
}

/** The nearest pair of offsets from which the two texts agree again. */
function nextAnchor(one: string, oneStart: number, other: string, otherStart: number): [number, number] | undefined {
  const ahead = other.slice(otherStart, otherStart + LOOKAHEAD);
  let nearest: [number, number] | undefined;
  let distance = LOOKAHEAD;
  for (let skipped = 0; skipped < distance && oneStart + skipped + ANCHOR_LENGTH <= one.length; skipped++) {
    const offset = oneStart + skipped;
    const found = splitsPair(one, offset) ? -1 : ahead.indexOf(one.slice(offset, offset + ANCHOR_LENGTH));
    if (found < 0 || skipped + found >= distance) continue;
    nearest = [offset, otherStart + found];
    distance = skipped + found;
  }
  return nearest;
}
