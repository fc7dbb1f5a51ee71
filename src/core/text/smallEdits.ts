// Applying an edit costs the editor far more than converting costs us, so only what changed is replaced.
import { splitsUnit } from './characters';
import type { Edit } from './span';

/** If nearly every line has changed this far, the rest is not worth searching for unchanged ones. */
const TRIAL_LENGTH = 16 * 1024;

/** Edits that turn `before` into `after` and leave most unchanged lines alone. Not minimal, but linear. */
export function* changedStretches(before: string, after: string): Generator<Edit> {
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
    const edit = withoutSharedEnds(before.slice(start, end), after.slice(afterStart, afterEnd));
    if (edit) yield { start: start + edit.start, end: start + edit.end, text: edit.text };
    [start, afterStart] = [end, afterEnd];
  }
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

function withoutSharedEnds(before: string, after: string): Edit | undefined {
  if (before === after) return undefined;
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (splitsUnit(before, head) || splitsUnit(after, head)) head--;
  let tail = 0;
  while (
    tail < shortest - head &&
    before.charCodeAt(before.length - tail - 1) === after.charCodeAt(after.length - tail - 1)
  ) {
    tail++;
  }
  if (splitsUnit(before, before.length - tail) || splitsUnit(after, after.length - tail)) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
