import { findOperation } from '../core/operations/catalogue';
import { type Converter, prepare } from '../core/operations/convert';
import { withFallback } from '../core/operations/fallbackCharset';
import type { LineEnd } from '../core/operations/forDocument';
import type { Options } from '../core/operations/operation';
import { convertInSlices } from '../core/operations/sliced';
import { changedLines } from '../core/text/differences';
import type { Result } from '../core/text/result';
import type { CountedSteps } from '../core/text/steps';
import { type BareEdit, withoutTexts } from './edits';

export interface Order {
  id: string;
  options: Options;
  fallbackCharset?: string;
  /** That of the document which the results go into, if they go into one. */
  lineEnd?: LineEnd;
}

export interface Input {
  input: string;
  /** What the edits start from, where that is not the input. */
  replaced?: string;
}

const SHORT_LINE = 16 * 1024;

export function* convertTexts(
  order: Order,
  inputs: readonly Input[],
): CountedSteps<{ result: Result; edits: BareEdit[] }[]> {
  const converter = converterFor(order);
  const converted = [];
  for (const { input, replaced } of inputs) {
    const { result, edits } = yield* convertInSlices(converter, input, order.lineEnd);
    const needed = replaced === undefined ? edits : [...changedLines(replaced, result.ok ? result.text : input)];
    converted.push({ result, edits: withoutTexts(needed, replaced ?? input) });
  }
  return converted;
}

/** Whether `convertTexts` would pause every few milliseconds. A line break always ends a slice. */
export function pausesOften({ id, options }: Order, inputs: readonly Input[]): boolean {
  if (!findOperation(id)?.sliceable || options.perLine) return false;
  return inputs.every(({ input, replaced }) => replaced === undefined && hasShortLines(input));
}

function hasShortLines(text: string): boolean {
  for (let from = 0; from + SHORT_LINE < text.length; from += SHORT_LINE) {
    if (!text.slice(from, from + SHORT_LINE).includes('\n')) return false;
  }
  return true;
}

export function converterFor({ id, options, fallbackCharset, lineEnd }: Order): Converter {
  const context = { forDocument: lineEnd !== undefined };
  const converter = prepare(id, options, context);
  if (fallbackCharset === undefined) return converter;
  return withFallback(converter, prepare(id, { ...options, charset: fallbackCharset }, context));
}
