import { type Converter, requireText } from '../operations/convert';
import { append } from '../operations/pieces';
import { type Conversion, noteForError, type Result, shiftNote } from '../result';
import type { CountedSteps } from '../steps';
import { textOf } from '../text/span';

/** Converts a text a slice at a time, so that the caller can pause. */
export function* convertInSlices(converter: Converter, text: string): CountedSteps<Result> {
  try {
    requireText(text);
    const whole: Conversion = { text: '', notes: [] };
    for (const slice of converter.slices(text)) {
      const result = yield* converter.steps(textOf(text, slice));
      if (!result.ok) return { ok: false, error: shiftNote(result.error, slice.start) };
      append(whole, result, slice.start);
    }
    return { ok: true, ...whole };
  } catch (error) {
    return { ok: false, error: noteForError(error) };
  }
}
