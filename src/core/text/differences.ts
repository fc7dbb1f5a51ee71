// How two texts differ. The edits are not minimal, but are found in linear time, and cut no surrogate pair or CRLF.
import { splitsUnit } from './characters';
import type { Edit } from './span';

/** The one stretch in which two versions of a text differ. */
export interface Change {
  start: number;
  oldEnd: number;
  newEnd: number;
}

/** How closely `differences` looks. */
export interface Grain {
  /** So many equal units end a changed stretch. */
  anchor: number;
  lookahead: number;
  mostEdits: number;
}

const FOR_VALUES: Grain = { anchor: 4, lookahead: 1024, mostEdits: 256 };
/** If nearly every line has changed this far, the rest is not worth searching for unchanged ones. */
const TRIAL_LENGTH = 16 * 1024;
/** The code units from here up to the surrogates are whole characters and no line ends. */
const [FIRST_CODE, CODE_COUNT] = [0x20, 0xd800 - 0x20];

export function changeBetween(before: string, after: string): Change {
  const start = sharedLength(before, 0, after, 0);
  const [end, afterEnd] = [before.length, after.length];
  let tail = agreeingLength(
    Math.min(end, afterEnd) - start,
    (from, to) => before.slice(end - to, end - from) === after.slice(afterEnd - to, afterEnd - from),
  );
  if (tail > 0 && (splitsUnit(before, end - tail) || splitsUnit(after, afterEnd - tail))) tail--;
  return { start, oldEnd: end - tail, newEnd: afterEnd - tail };
}

/** Edits that turn `before` into `after` and leave most of what the two share alone. */
export function differences(before: string, after: string, grain = FOR_VALUES): Edit[] {
  const change = changeBetween(before, after);
  const [from, to] = [before.slice(0, change.oldEnd), after.slice(0, change.newEnd)];
  const edits: Edit[] = [];
  for (let start = change.start, afterStart = start; start < from.length || afterStart < to.length;) {
    const anchor = edits.length < grain.mostEdits ? nextAnchor(from, start, to, afterStart, grain) : undefined;
    const [resume, afterResume] = anchor ?? [from.length, to.length];
    edits.push({ start, end: resume, text: to.slice(afterStart, afterResume) });
    const shared = sharedLength(from, resume, to, afterResume);
    [start, afterStart] = [resume + shared, afterResume + shared];
  }
  return edits;
}

/** The same with one edit for each changed line, which is what an editor applies fastest. */
export function* changedLines(before: string, after: string): Generator<Edit> {
  if (before === after) return;
  let [start, afterStart, unchangedLength] = [0, 0, 0];
  while (start < before.length || afterStart < after.length) {
    let end = nextLineStart(before, start);
    const line = before.slice(start, end);
    if (line.endsWith('\n') && after.slice(afterStart, afterStart + line.length) === line) {
      [start, afterStart] = [end, afterStart + line.length];
      unchangedLength += line.length;
      continue;
    }
    let afterEnd = resumption(after, afterStart, line.length, before.slice(end, nextLineStart(before, end)));
    const isMostlyChanged = start > TRIAL_LENGTH && unchangedLength < start / 4;
    if (isMostlyChanged || end === before.length || afterEnd === after.length)
      [end, afterEnd] = [before.length, after.length];
    const fresh = after.slice(afterStart, afterEnd);
    const { start: head, oldEnd, newEnd } = changeBetween(before.slice(start, end), fresh);
    if (head < oldEnd || head < newEnd)
      yield { start: start + head, end: start + oldEnd, text: fresh.slice(head, newEnd) };
    [start, afterStart] = [end, afterEnd];
  }
}

/** Two lists as texts with one unit for each token, so that they can be compared as texts are. */
export function asUnits(before: readonly string[], after: readonly string[]): [string, string] {
  const units = new Map<string, string>();
  const unitOf = (token: string): string => {
    const unit = units.get(token) ?? String.fromCharCode(FIRST_CODE + (units.size % CODE_COUNT));
    units.set(token, unit);
    return unit;
  };
  return [before.map(unitOf).join(''), after.map(unitOf).join('')];
}

function sharedLength(one: string, oneStart: number, other: string, otherStart: number): number {
  const length = agreeingLength(
    Math.min(one.length - oneStart, other.length - otherStart),
    (from, to) => one.slice(oneStart + from, oneStart + to) === other.slice(otherStart + from, otherStart + to),
  );
  const isCut = splitsUnit(one, oneStart + length) || splitsUnit(other, otherStart + length);
  return length > 0 && isCut ? length - 1 : length;
}

/** Compares blocks, which the runtime does far faster than a loop over characters. */
function agreeingLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let block = 16384; block >= 1; block >>= 2) {
    while (length + block <= limit && agree(length, length + block)) length += block;
  }
  return length;
}

/** The nearest pair of offsets from which the two texts agree again. */
function nextAnchor(
  one: string,
  oneStart: number,
  other: string,
  otherStart: number,
  { anchor, lookahead }: Grain,
): [number, number] | undefined {
  const ahead = other.slice(otherStart, otherStart + lookahead);
  let nearest: [number, number] | undefined;
  let distance = lookahead;
  for (let skipped = 0; skipped < distance && oneStart + skipped + anchor <= one.length; skipped++) {
    const offset = oneStart + skipped;
    const found = splitsUnit(one, offset) ? -1 : ahead.indexOf(one.slice(offset, offset + anchor));
    if (found < 0 || skipped + found >= distance || splitsUnit(other, otherStart + found)) continue;
    nearest = [offset, otherStart + found];
    distance = skipped + found;
  }
  return nearest;
}

function nextLineStart(text: string, from: number): number {
  return text.indexOf('\n', from) + 1 || text.length;
}

/** Where the line after a changed one starts. A decoded line break may have put more lines before it. */
function resumption(after: string, start: number, changedLength: number, nextLine: string): number {
  const end = nextLineStart(after, start);
  if (nextLine.length < 8) return end;
  const ahead = after.slice(end - 1, start + 2 * changedLength + nextLine.length);
  return end + Math.max(0, ahead.indexOf(`\n${nextLine}`));
}
