import { prepare, type Converter } from './convert';
import type { Options } from './operation';
import { PERCENT_OPERATIONS } from './percent';
import type { Note } from '../text/result';

/** One line and what became of it. `output` is always one line too, so that no row shifts another. */
export interface Row {
  input: string;
  output: string;
  /** Why the line, or a part of it, stayed as it was. */
  failure?: Note;
}

const LINE_BREAK = /[\r\n]/;

const BREAK_KEPT_ESCAPED: Note = {
  code: 'kept-escaped',
  message: 'A line break stays escaped, so that the result is one line.',
  unconverted: true,
};

const BREAK_IN_RESULT: Note = {
  code: 'line-break',
  message: 'The result holds a line break, so it does not fit on one line.',
};

/** Throws a `Refusal` for an unknown operation or a wrong option. */
export function prepareRows(operation: unknown, options: Options): Converter {
  return prepare(operation, { ...options, perLine: false }, { forDocument: true });
}

export function convertRow(converter: Converter, input: string): Row {
  return input.trim() === '' ? { input, output: input } : convertRowPiece(converter, input);
}

/** For a stretch of a line, where white space is not a blank line. */
export function convertRowPiece(converter: Converter, input: string): Row {
  const result = converter.convert(input);
  if (!result.ok) return { input, output: input, failure: result.error };
  const failure = result.notes.find((note) => note.unconverted);
  if (!LINE_BREAK.test(result.text)) return { input, output: result.text, failure };

  const { operation } = converter;
  if (operation.language === 'json') return { input, output: jsonOnOneLine(result.text), failure };
  if (!PERCENT_OPERATIONS.includes(operation)) return { input, output: input, failure: BREAK_IN_RESULT };
  const output = result.text.replaceAll('\r', '%0D').replaceAll('\n', '%0A');
  return { input, output, failure: failure ?? BREAK_KEPT_ESCAPED };
}

/** JSON has no raw line break inside a string, so each one is layout. */
function jsonOnOneLine(json: string): string {
  return json.replace(/(,?)\r?\n[ \t]*/g, (_, comma: string) => (comma ? ', ' : ''));
}
