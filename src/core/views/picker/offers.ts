// What the lens row offers for a selection, and whether it shows at all.
import type { Operation, Options } from '../../operations/operation';
import type { FoundToken, SourceText } from '../../source/sourceText';
import { stringAt } from '../../source/targets';
import { type Span, textOf } from '../../text/span';
import { preview } from './preview';
import { rankOperations } from './ranking';
import { traitsOf } from './traits';

const LEAST_FIT = 50;
const CHANGED_BY_ENCODING = /[^\w.!~*'()-]/;

/** The rule of `urlLens.codeLens: auto`: ordinary code gets no row. */
export function deservesLens(source: SourceText, { start, end }: Span): boolean {
  const selected = textOf(source.text, { start, end }).replace(/\r?\n$/, '');
  if (selected.trim() === '') return false;
  const overlaps = (found?: FoundToken): boolean => !!found && found.value.start < end && start < found.value.end;
  if (overlaps(source.tokenAt(start)) || overlaps(source.tokenAt(end))) return true;
  for (const found of source.tokensIn({ start, end })) if (overlaps(found)) return true;
  if (!CHANGED_BY_ENCODING.test(selected.replace(/\r?\n/g, ''))) return false;
  if (source.language.ids === 'plaintext') return true;
  const string = stringAt(source, source.lineAt(start), start);
  const isInString = !!string && string.start <= start && start + selected.length <= string.end;
  const isInComment = source.language.family === 'code' && source.scopes.regionAt({ start, end })?.form.isProse;
  return isInString && !isInComment && !selected.includes('\n') && /["'`]/.test(source.text.charAt(string.start - 1));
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
