import { OPERATIONS } from '../../operations/catalogue';
import type { Operation, Trait } from '../../operations/operation';

export interface RankedOperation {
  operation: Operation;
  /** From 0, for no fit at all, to 100. */
  fit: number;
}

/** All operations, the likeliest for a text with these traits first. Equals keep the catalogue's order. */
export function rankOperations(traits: ReadonlySet<Trait>): RankedOperation[] {
  return OPERATIONS.map((operation) => ({
    operation,
    fit: Math.max(0, ...Array.from(traits, (trait) => operation.fits?.[trait] ?? 0)),
  })).sort((one, other) => other.fit - one.fit);
}
