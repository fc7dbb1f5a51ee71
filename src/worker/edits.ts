// An edit's text is a stretch of the result. Leaving it out lets a long result pass between threads only once.
import { mergeEdits } from '../core/text/editPlan';
import { type Edit, type Span, textOf } from '../core/text/span';

export interface BareEdit extends Span {
  length: number;
}

/** The host handles all edits of a text at a stretch, so past this number neighbours are joined. */
const MOST_EDITS = 10_000;

/** The edits start from `input`. */
export function withoutTexts(edits: readonly Edit[], input: string): BareEdit[] {
  const few = mergeEdits(edits, (span) => textOf(input, span), MOST_EDITS);
  return few.map(({ start, end, text }) => ({ start, end, length: text.length }));
}

/** The edits lead to `output`. */
export function withTexts(edits: readonly BareEdit[], output: string): Edit[] {
  let growth = 0;
  return edits.map(({ start, end, length }) => {
    const text = output.slice(start + growth, start + growth + length);
    growth += length - (end - start);
    return { start, end, text };
  });
}
