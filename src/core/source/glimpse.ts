// The token under the pointer, as a hover shows it.
import { deservesHover } from '../layers/scan/deservesHover';
import { isNonAscii } from '../layers/reading';
import { splitsPair } from '../text/characters';
import { LIMITS } from '../text/limits';
import type { Span } from '../text/span';
import type { SourceText } from './sourceText';

export interface Glimpse {
  /** Plain, with each hole as it is written. */
  text: string;
  /** The pointer's, in `text`. */
  offset: number;
  /** Whether there is anything to decode. */
  isEncoded: boolean;
  /** Whether the token is longer than `text`. */
  isCut: boolean;
  /** In the file. */
  span: Span;
}

export function glimpseAt(source: SourceText, pointer: number): Glimpse | undefined {
  const found = source.tokenAt(pointer);
  if (!found) return undefined;
  const [whole, longest] = [found.value.text, LIMITS.hoverCharacters];
  let start = Math.max(0, Math.min(found.value.offsetOf(pointer) - longest / 2, whole.length - longest));
  let end = Math.min(whole.length, start + longest);
  if (splitsPair(whole, start)) start++;
  if (splitsPair(whole, end)) end--;
  const value = found.value.part({ start, end });
  // A log spells letters as `\xD0\xBC`, which is as hard to read as percent escapes.
  const hidesLetters = isNonAscii(value.text) && !isNonAscii(value.written);
  return {
    text: value.show(),
    offset: value.show(value.text.slice(0, value.offsetOf(pointer))).length,
    isEncoded: hidesLetters || deservesHover(found.token.kind, value.text),
    isCut: value.text.length < whole.length,
    span: { start: value.start, end: value.end },
  };
}
