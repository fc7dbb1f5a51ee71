import { findOperation } from '../../operations/catalogue';
import { convert, type Converter } from '../../operations/convert';
import type { Operation } from '../../operations/operation';
import type { Conversion } from '../../text/result';
import { specsOf } from './optionControls';

/** The operation that undoes this one, with those of the options that it takes too. */
export function inverseOf<Value>(
  operation: Operation,
  options: Readonly<Record<string, Value>>,
): { operation: Operation; options: Record<string, Value> } | undefined {
  const inverse = findOperation(operation.inverse);
  if (!inverse) return undefined;
  const isShared = (name: string): boolean => specsOf(inverse).some((spec) => spec.name === name);
  return {
    operation: inverse,
    options: Object.fromEntries(Object.entries(options).filter(([name]) => isShared(name))),
  };
}

/** Whether the inverse, run once for each pass, gives the input back exactly. Undefined if there is no inverse. */
export function roundTrip(
  { operation, options }: Converter,
  input: string,
  { text, passes = 1 }: Conversion,
): { inverse: Operation; isExact: boolean } | undefined {
  const inverse = inverseOf(operation, options);
  if (!inverse) return undefined;
  let back: string | undefined = text;
  // Encoding only lengthens, so a text that is too long already can be given up on.
  for (let pass = 0; pass < passes && back !== undefined && (pass === 0 || back.length <= input.length); pass++) {
    const result = convert(inverse.operation.id, back, inverse.options);
    back = result.ok ? result.text : undefined;
  }
  return { inverse: inverse.operation, isExact: back === input };
}
