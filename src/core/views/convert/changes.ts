import type { Operation } from '../../operations/operation';
import { asUnits, differences, type Grain } from '../../text/differences';
import { growthOf } from '../../text/follow';
import type { Span } from '../../text/span';
import { locateQuery } from '../../url/split';

const ESCAPE = '%u[0-9A-Fa-f]{4}|%[0-9A-Fa-f]{2}|&#?\\w{1,32};';
const CHARACTERS = new RegExp(`${ESCAPE}|[^]`, 'gu');
const WORDS = new RegExp(`${ESCAPE}|[A-Za-z0-9]+|[^]`, 'gu');
const BY_TOKEN: Grain = { anchor: 1, lookahead: 8192, mostEdits: Infinity };

/** The stretches of `output` that are not in `input`, for highlighting. */
export function changedSpans(input: string, output: string, operation: Operation): Span[] {
  const encoded = encodedSpan(input, operation);
  // An encoder, or a decoder that can work in slices, respells in place. The others move, drop or replace whole words.
  const pattern = encoded || operation.sliceable ? CHARACTERS : WORDS;
  const { start: from = 0, end: to = 0 } = encoded ?? {};
  // To an encoder, an escape in its input is only so many characters.
  const tokensOf = (text: string): string[] => text.match(pattern) ?? [];
  const before = [...tokensOf(input.slice(0, from)), ...input.slice(from, to), ...tokensOf(input.slice(to))];
  const after = tokensOf(output);
  let [offset, shift] = [0, 0];
  const offsets = [0, ...after.map((token) => (offset += token.length))];
  return differences(...asUnits(before, after), BY_TOKEN).flatMap((edit) => {
    const first = edit.start + shift;
    shift += growthOf(edit);
    return edit.text === '' ? [] : [{ start: offsets[first] ?? 0, end: offsets[first + edit.text.length] ?? 0 }];
  });
}

function encodedSpan(input: string, { id, sliceable }: Operation): Span | undefined {
  if (id === 'encodeQuery') return locateQuery(input);
  return sliceable === 'characters' ? { start: 0, end: input.length } : undefined;
}
