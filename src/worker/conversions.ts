import { type Converter, prepare } from '../core/operations/convert';
import { withFallback } from '../core/operations/fallbackCharset';
import type { LineEnd } from '../core/operations/forDocument';
import type { Options } from '../core/operations/operation';
import { convertInSlices } from '../core/operations/sliced';
import { changedLines } from '../core/text/differences';
import { mergeEdits } from '../core/text/editPlan';
import type { Result } from '../core/text/result';
import { type Edit, type Span, textOf } from '../core/text/span';
import type { CountedSteps } from '../core/text/steps';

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

/** An edit without its text, which is a stretch of the result. So a long result passes between threads only once. */
interface BareEdit extends Span {
  length: number;
}

/** The host handles each edit of a text at a stretch, so past this number neighbours are joined. */
const MOST_EDITS = 10_000;

export function* convertTexts(
  order: Order,
  inputs: readonly Input[],
): CountedSteps<{ result: Result; edits: BareEdit[] }[]> {
  const converter = converterFor(order);
  const converted = [];
  for (const { input, replaced } of inputs) {
    const { result, edits } = yield* convertInSlices(converter, input, order.lineEnd);
    const needed = replaced === undefined ? edits : [...changedLines(replaced, result.ok ? result.text : input)];
    const few = mergeEdits(needed, (span) => textOf(replaced ?? input, span), MOST_EDITS);
    converted.push({ result, edits: few.map(({ start, end, text }) => ({ start, end, length: text.length })) });
  }
  return converted;
}

/** Takes each edit's text from `output`, which the edits lead to. */
export function withTexts(edits: readonly BareEdit[], output: string): Edit[] {
  let growth = 0;
  return edits.map(({ start, end, length }) => {
    const text = output.slice(start + growth, start + growth + length);
    growth += length - (end - start);
    return { start, end, text };
  });
}

function converterFor({ id, options, fallbackCharset, lineEnd }: Order): Converter {
  const context = { forDocument: lineEnd !== undefined };
  const converter = prepare(id, options, context);
  if (fallbackCharset === undefined) return converter;
  return withFallback(converter, prepare(id, { ...options, charset: fallbackCharset }, context));
}
