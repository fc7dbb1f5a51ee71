import type { Operation } from '../../operations/operation';
import type { Span } from '../../text/span';
import { locateQuery } from '../../url/split';

/** Indexes of a token that the input and the output share. */
type Match = readonly [inInput: number, inOutput: number];

const ESCAPE = '%u[0-9A-Fa-f]{4}|%[0-9A-Fa-f]{2}|&#?\\w{1,32};';
const CHARACTERS = new RegExp(`${ESCAPE}|[^]`, 'gu');
const WORDS = new RegExp(`${ESCAPE}|[A-Za-z0-9]+|[^]`, 'gu');
const LARGEST_TABLE = 1_000_000;

/** The stretches of `output` that are not in `input`, for highlighting. */
export function changedSpans(input: string, output: string, operation: Operation): Span[] {
  const encoded = encodedSpan(input, operation);
  // An encoder, or a decoder that can work in slices, respells in place. The others move, drop or replace whole words.
  const [pattern, match] = encoded || operation.sliceable ? [CHARACTERS, matchInPlace] : [WORDS, matchLongest];
  const { start: from = 0, end: to = 0 } = encoded ?? {};
  // To an encoder, an escape in its input is only so many characters.
  const tokensOf = (text: string): string[] => text.match(pattern) ?? [];
  const before = [...tokensOf(input.slice(0, from)), ...input.slice(from, to), ...tokensOf(input.slice(to))];
  const after = tokensOf(output);
  const kept = new Set(Array.from(match(before, after), ([, index]) => index));
  const spans: Span[] = [];
  let start = 0;
  after.forEach((token, index) => {
    const end = start + token.length;
    const last = spans.at(-1);
    if (!kept.has(index)) {
      if (last?.end === start) last.end = end;
      else spans.push({ start, end });
    }
    start = end;
  });
  return spans;
}

function encodedSpan(input: string, { id, sliceable }: Operation): Span | undefined {
  if (id === 'encodeQuery') return locateQuery(input);
  return sliceable === 'characters' ? { start: 0, end: input.length } : undefined;
}

function* matchInPlace(before: readonly string[], after: readonly string[]): Generator<Match> {
  for (let match = nearest(before, after, 0, 0); match; match = nearest(before, after, match[0] + 1, match[1] + 1)) {
    yield match;
  }
}

/** Walks both sides in step, until one meets a token that the other has passed. */
function nearest(before: readonly string[], after: readonly string[], i: number, j: number): Match | undefined {
  if (i < before.length && before[i] === after[j]) return [i, j];
  const passedBefore = new Map<string, number>();
  const passedAfter = new Map<string, number>();
  for (; i < before.length || j < after.length; i++, j++) {
    const [old, fresh] = [before[i], after[j]];
    if (old !== undefined && !passedBefore.has(old)) passedBefore.set(old, i);
    if (fresh !== undefined && !passedAfter.has(fresh)) passedAfter.set(fresh, j);
    for (const token of [old, fresh]) {
      if (token === undefined) continue;
      const [inInput, inOutput] = [passedBefore.get(token), passedAfter.get(token)];
      if (inInput !== undefined && inOutput !== undefined) return [inInput, inOutput];
    }
  }
  return undefined;
}

/** A longest common subsequence, or the quick walk where its table would be large. */
function* matchLongest(before: readonly string[], after: readonly string[]): Generator<Match> {
  const width = after.length + 1;
  if (before.length * width > LARGEST_TABLE) {
    yield* matchInPlace(before, after);
    return;
  }
  const table = new Uint16Array((before.length + 1) * width);
  const longest = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = before.length - 1; i >= 0; i--) {
    for (let j = after.length - 1; j >= 0; j--) {
      table[i * width + j] =
        before[i] === after[j] ? longest(i + 1, j + 1) + 1 : Math.max(longest(i + 1, j), longest(i, j + 1));
    }
  }
  for (let i = 0, j = 0; i < before.length && j < after.length;) {
    if (before[i] === after[j]) yield [i++, j++];
    else if (longest(i + 1, j) >= longest(i, j + 1)) i++;
    else j++;
  }
}
