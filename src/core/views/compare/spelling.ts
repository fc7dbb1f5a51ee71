// Tells what two outlines only spell differently from what they mean differently.
import { byName } from '../../url/query/style';
import type { Entry } from './entries';

export interface SpellingDifference {
  /** The leads from the root down. */
  place: string[];
  written: [string, string];
}

/** Parameters and JSON members by name, each run on its own; equal names keep their order, which has a meaning. */
export function inNameOrder(entries: readonly Entry[]): Entry[] {
  const runs: { name: string; entry: Entry }[][] = [];
  for (const [index, entry] of entries.entries()) {
    const previous = entries[index - 1];
    const continues = entry.sortKey !== undefined && previous?.sortKey !== undefined;
    if (!continues || (previous.lead.startsWith('?') && entry.lead.startsWith('#'))) runs.push([]);
    runs.at(-1)?.push({ name: entry.sortKey ?? '', entry });
  }
  return runs.flatMap((run) => run.sort(byName).map(({ entry }) => entry));
}

export function meanTheSame(left: Entry, right: Entry): boolean {
  if (left.lead !== right.lead || left.value !== right.value || left.children.length !== right.children.length) {
    return false;
  }
  const others = inNameOrder(right.children);
  return inNameOrder(left.children).every((child, index) => others[index] && meanTheSame(child, others[index]));
}

/** The innermost places that mean the same and are written differently. */
export function spellingDifferences(left: Entry, right: Entry, place: string[] = []): SpellingDifference[] {
  if (left.written === right.written) return [];
  const pairs = pairUp(left.children, right.children);
  const inner = [
    ...pairs.flatMap(([one, other]) => spellingDifferences(one, other, [...place, one.lead])),
    ...orderDifference(pairs, right.children, place),
  ];
  return inner.length === 0 && meanTheSame(left, right) ? [{ place, written: [left.written, right.written] }] : inner;
}

/** The first `?a` with the first, the second with the second, in the left one's order. */
function pairUp(left: readonly Entry[], right: readonly Entry[]): [Entry, Entry][] {
  const waiting = new Map<string, Entry[]>(right.map(({ lead }) => [lead, []]));
  for (const entry of right.toReversed()) waiting.get(entry.lead)?.push(entry);
  return left.flatMap((entry): [Entry, Entry][] => {
    const partner = waiting.get(entry.lead)?.pop();
    return partner ? [[entry, partner]] : [];
  });
}

function orderDifference(pairs: [Entry, Entry][], right: readonly Entry[], place: string[]): SpellingDifference[] {
  const partners = new Set(pairs.map(([, partner]) => partner));
  const [one = '', other = ''] = [[...partners], right.filter((entry) => partners.has(entry))].map((entries) =>
    entries.flatMap(({ sortKey }) => sortKey ?? []).join(', '),
  );
  return one === other ? [] : [{ place: [...place, 'order'], written: [one, other] }];
}
