import type { Operation } from '../../operations/operation';
import { linesOfList } from '../../operations/urlList';
import { asUnits, differences, type Grain } from '../../text/differences';
import { growthOf } from '../../text/follow';
import { shiftSpan, type Span, textOf } from '../../text/span';
import { locateQuery } from '../../url/split';

const ESCAPE = '%u[0-9A-Fa-f]{4}|%[0-9A-Fa-f]{2}|&#?\\w{1,32};';
const CHARACTERS = new RegExp(`${ESCAPE}|[^]`, 'gu');
const WORDS = new RegExp(`${ESCAPE}|[A-Za-z0-9]+|[^]`, 'gu');
const BY_TOKEN: Grain = { anchor: 1, lookahead: 8192, mostEdits: Infinity };

/** The stretches of `output` that are not in `input`, for highlighting. */
export function changedSpans(input: string, output: string, operation: Operation): Span[] {
  const encoded = encodedSpans(input, operation);
  // An encoder, or a decoder that can work in slices, respells in place. The others move, drop or replace whole words.
  const pattern = encoded || operation.sliceable ? CHARACTERS : WORDS;
  // To an encoder, an escape in its input is only so many characters.
  const tokensOf = (text: string): string[] => text.match(pattern) ?? [];
  const before = [...(encoded ?? []), { start: input.length, end: input.length }].flatMap((span, index, all) => [
    ...tokensOf(input.slice(all[index - 1]?.end ?? 0, span.start)),
    ...textOf(input, span),
  ]);
  const after = tokensOf(output);
  let [offset, shift] = [0, 0];
  const offsets = [0, ...after.map((token) => (offset += token.length))];
  return differences(...asUnits(before, after), BY_TOKEN).flatMap((edit) => {
    const first = edit.start + shift;
    shift += growthOf(edit);
    return edit.text === '' ? [] : [{ start: offsets[first] ?? 0, end: offsets[first + edit.text.length] ?? 0 }];
  });
}

/** What an encoder encodes; undefined for any other operation. */
function encodedSpans(input: string, { id, sliceable }: Operation): Span[] | undefined {
  if (id !== 'encodeQuery') return sliceable === 'characters' ? [{ start: 0, end: input.length }] : undefined;
  return Array.from(linesOfList(input) ?? [{ start: 0, end: input.length }]).flatMap((line) => {
    const query = locateQuery(textOf(input, line));
    return query ? shiftSpan(query, line.start) : [];
  });
}
