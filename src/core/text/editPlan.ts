// How to hand many edits to the editor. It pays for each line that is replaced, and for each edit times all that
// the step inserts.
import { applyEdits, type Edit, shiftSpan, type Span } from './span';

/** From 1,000 edits on, VS Code fuses them all into one. */
const MOST_EDITS = 999;
/** Up to this length any plan is quick, so one step is best. */
const SHORT_SPAN = 1024 * 1024;
/** An edit costs about as much as replacing this many lines. */
const LINES_PER_EDIT = 4;

export interface EditedText {
  read: (span: Span) => string;
  countLines(span: Span): number;
}

/** Splits or joins edits, given in order. The steps go from the end, so that none moves those after it. */
export function planSteps(edits: readonly Edit[], text: EditedText): Edit[][] {
  const span = { start: edits[0]?.start ?? 0, end: edits.at(-1)?.end ?? 0 };
  const length = span.end - span.start;
  if (length <= SHORT_SPAN) return [mergeEdits(edits, text.read)];

  const inserted = edits.reduce((sum, edit) => sum + edit.text.length, 0);
  const isFew = edits.length <= MOST_EDITS || edits.length * LINES_PER_EDIT <= text.countLines(span);
  if (!isFew || inserted > length / 8) {
    const within = edits.map((edit) => shiftSpan(edit, -span.start));
    return [[{ ...span, text: applyEdits(text.read(span), within) }]];
  }
  const steps: Edit[][] = [];
  for (let end = edits.length; end > 0; end -= MOST_EDITS) steps.push(edits.slice(Math.max(0, end - MOST_EDITS), end));
  return steps;
}

/** The edits that still fit once somebody else has made `change`. */
export function afterChange(edits: readonly Edit[], change: Edit): Edit[] {
  const growth = change.text.length - (change.end - change.start);
  return edits.flatMap((edit) => {
    if (edit.end <= change.start) return [edit];
    return edit.start >= change.end ? [shiftSpan(edit, growth)] : [];
  });
}

/** Joins edits across the smallest gaps until `most` are left. */
export function mergeEdits(edits: readonly Edit[], read: EditedText['read'], most = MOST_EDITS): Edit[] {
  const gaps = Uint32Array.from(edits.slice(1), (edit, index) => edit.start - (edits[index]?.end ?? 0)).sort();
  const excess = Math.max(0, edits.length - most);
  const widest = gaps[excess - 1] ?? 0;
  let widestLeft = excess - gaps.indexOf(widest);
  const merged: Edit[] = [];
  for (const edit of edits) {
    const last = merged.at(-1);
    const gap = last ? edit.start - last.end : Infinity;
    if (last && (gap === 0 || gap < widest || (gap === widest && widestLeft-- > 0))) {
      last.text += read({ start: last.end, end: edit.start }) + edit.text;
      last.end = edit.end;
    } else {
      merged.push({ ...edit });
    }
  }
  return merged;
}
