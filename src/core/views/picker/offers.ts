// What the lens row offers for a selection, and whether it shows at all.
import type { Operation, Options } from '../../operations/operation';
import { findRegions } from '../../source/literals';
import { scanLine } from '../../source/tokens';
import type { Span } from '../../text/span';
import { preview } from './preview';
import { rankOperations } from './ranking';
import { traitsOf } from './traits';

const LEAST_FIT = 50;
const CHANGED_BY_ENCODING = /[^\w.!~*'()-]/;

/** The part of a selection that stands in one line. */
export interface SelectedLine extends Span {
  line: string;
}

/** The rule of `urlLens.codeLens: auto`: ordinary code gets no row. */
export function deservesLens(lines: readonly SelectedLine[], languageId: string): boolean {
  const [first] = lines;
  const selected = lines.map(({ line, start, end }) => line.slice(start, end));
  if (!first || selected.every((text) => text.trim() === '')) return false;
  const touchesToken = ({ line, start, end }: SelectedLine): boolean =>
    scanLine(line, languageId).some((token) => token.start < end && start < token.end);
  if (lines.some(touchesToken)) return true;
  if (!selected.some((text) => CHANGED_BY_ENCODING.test(text))) return false;
  if (languageId === 'plaintext') return true;
  const { literals, comments } = findRegions(first.line, languageId);
  const holdsSelection = ({ start, end }: Span): boolean => start <= first.start && first.end <= end;
  return lines.length === 1 && literals.some(holdsSelection) && !comments.some(holdsSelection);
}

/** The operations that fit a text, best first, without one that would fail, change nothing or repeat another. */
export function* fittingOperations(
  text: string,
  optionsFor: (operation: Operation) => Options,
  trackingParameters?: readonly string[],
): Generator<Operation> {
  const results = new Set<string>();
  for (const { operation, fit } of rankOperations(traitsOf(text, trackingParameters))) {
    if (fit < LEAST_FIT) return;
    // Trying these would load a parser for every selection.
    if (operation.output === 'beside' || operation.id === 'resolve') {
      yield operation;
      continue;
    }
    const { outcome, result } = preview(operation, text, optionsFor(operation));
    if (outcome === 'unknown' || (result !== undefined && !results.has(result))) yield operation;
    if (result !== undefined) results.add(result);
  }
}
