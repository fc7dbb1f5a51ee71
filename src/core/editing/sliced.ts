import { type Converter, requireText } from '../operations/convert';
import { append, keptAsItWas } from '../operations/pieces';
import { type Conversion, noteForError, type Result, shiftNote } from '../result';
import { textOf } from '../text/span';

/** Converts a text a slice at a time. After each it yields how many characters that was, so the caller can pause. */
export function* convertInSlices(converter: Converter, text: string): Generator<number, Result> {
  try {
    requireText(text);
    const whole: Conversion = { text: '', notes: [] };
    for (const slice of converter.slices(text)) {
      const piece = textOf(text, slice);
      const result = converter.convert(piece);
      if (result.ok) append(whole, result, slice.start);
      else if (converter.options.perLine && piece.length < text.length) {
        const count = piece.split('\n').filter((line) => line.trim() !== '').length;
        append(whole, keptAsItWas(piece, { ...result.error, count }), slice.start);
      } else return { ok: false, error: shiftNote(result.error, slice.start) };
      yield piece.length;
    }
    return { ok: true, ...whole };
  } catch (error) {
    return { ok: false, error: noteForError(error) };
  }
}
