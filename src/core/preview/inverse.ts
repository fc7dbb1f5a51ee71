import { findOperation } from '../operations/catalogue';
import type { Operation, Options } from '../operations/operation';

/** The operation that undoes this one, with those of the options that it takes too. */
export function inverseOf(
  operation: Operation,
  options: Options,
): { operation: Operation; options: Options } | undefined {
  const inverse = findOperation(operation.inverse);
  if (!inverse) return undefined;
  const isShared = (name: string): boolean => name === 'perLine' || inverse.options.some((spec) => spec.name === name);
  return {
    operation: inverse,
    options: Object.fromEntries(Object.entries(options).filter(([name]) => isShared(name))),
  };
}
