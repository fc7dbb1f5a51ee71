import { type Converter, requireText } from './convert';
import { append } from './pieces';
import { type Conversion, noteForError, type Result, shiftNote } from '../text/result';
import type { CountedSteps } from '../text/steps';
import { type Edit, shiftSpan, textOf } from '../text/span';
import { fitToDocument, type LineEnd } from './forDocument';
import { changedLines } from '../text/differences';
import { mergeEdits } from '../text/editPlan';

/** The edits are later merged across slices without a pause, so each slice gives only its share of this number. */
const MOST_EDITS_OF_ALL_SLICES = 40_000;

/**
 * Converts a text a slice at a time, so that the caller can pause. With a line end the result is fitted to a document,
 * and comes with the edits that turn the text into it.
 */
export function* convertInSlices(
  converter: Converter,
  text: string,
  lineEnd?: LineEnd,
): CountedSteps<{ result: Result; edits: Edit[] }> {
  try {
    requireText(text);
    const whole: Conversion = { text: '', notes: [] };
    const edits: Edit[] = [];
    for (const slice of converter.slices(text)) {
      const input = textOf(text, slice);
      let result = yield* converter.steps(input);
      if (result.ok && lineEnd) result = fitToDocument(input, result, lineEnd);
      if (!result.ok) return { result: { ok: false, error: shiftNote(result.error, slice.start) }, edits: [] };
      append(whole, result, slice.start);
      if (!lineEnd) continue;
      const share = Math.ceil((MOST_EDITS_OF_ALL_SLICES * input.length) / text.length);
      for (const edit of mergeEdits([...changedLines(input, result.text)], (span) => textOf(input, span), share)) {
        edits.push(shiftSpan(edit, slice.start));
      }
    }
    return { result: { ok: true, ...whole }, edits };
  } catch (error) {
    return { result: { ok: false, error: noteForError(error) }, edits: [] };
  }
}
