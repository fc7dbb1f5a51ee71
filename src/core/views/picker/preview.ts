import { convert } from '../../operations/convert';
import type { Operation, Options } from '../../operations/operation';
import { excerpt, splitsPair } from '../../text/characters';

export interface Preview {
  /** `unknown` if the operation has to ask first, or the text is too long to try. */
  outcome: 'changed' | 'unchanged' | 'refused' | 'unknown';
  /** One line: the start of the result, or why there is none. */
  line: string;
  /** The whole result of the sample, if it changed. */
  result?: string;
  /** The refusal's code. */
  code?: string;
}

const SAMPLE_LENGTH = 16 * 1024;
const LINE_LENGTH = 120;
const ASKS_FIRST = ['missing-option', 'missing-base'];

/** What an operation would make of a text, at a cost that does not grow with the text. */
export function preview(operation: Operation, text: string, options: Options): Preview {
  const sample = text.slice(0, SAMPLE_LENGTH + Number(splitsPair(text, SAMPLE_LENGTH)));
  const isWhole = sample.length === text.length;
  const unknown: Preview = { outcome: 'unknown', line: operation.summary };
  const result = convert(operation.id, sample, options, { forDocument: true });
  if (!result.ok) {
    const { code, message } = result.error;
    const isCertain = !ASKS_FIRST.includes(code) && (isWhole || code === 'invalid-option');
    return isCertain ? { outcome: 'refused', line: message, code } : unknown;
  }
  if (result.text === sample) return isWhole ? { outcome: 'unchanged', line: 'No change' } : unknown;
  const start = result.text.slice(0, LINE_LENGTH * 8);
  const flat = operation.language === 'json' ? start.replace(/\n\s*/g, ' ') : start.replace(/\r?\n/g, ' ⏎ ');
  return { outcome: 'changed', line: excerpt(flat, LINE_LENGTH), result: result.text };
}
