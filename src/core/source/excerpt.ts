// For what only shows a value: a stretch of a long file, read as a file of its own, at a cost that does not grow.
import { LIMITS } from '../text/limits';
import { anyOf } from '../text/patterns';
import type { ReadSpan, Span } from '../text/span';
import { languageOf } from './languages';
import { HEAD_LENGTH, SourceText } from './sourceText';

export interface SourceFile {
  read: ReadSpan;
  languageId: string;
  path: string;
}

/** It may start inside a comment or a string of many lines, so nothing is written by its reading. */
export interface Excerpt extends Span {
  source: SourceText;
}

const BLOCK = 16 * 1024;

/** The stretch that is read for an offset. Neighbouring offsets share one. */
export function excerptSpan(length: number, offset: number): Span {
  const reach = LIMITS.hoverCharacters;
  if (length <= 4 * reach) return { start: 0, end: length };
  const block = offset - (offset % BLOCK);
  return { start: Math.max(0, block - reach), end: Math.min(length, block + BLOCK + reach) };
}

export function readExcerpt({ read, languageId, path }: SourceFile, { start, end }: Span): Excerpt {
  const [text, head] = [read({ start, end }), read({ start: 0, end: HEAD_LENGTH })];
  const restart = anyOf([/(?<=\n)/, languageOf(languageId, path, head).restart]);
  const origin = start === 0 ? 0 : text.slice(0, LIMITS.hoverCharacters).search(restart);
  // In the middle of a line there is no telling which quotes open a string.
  if (origin < 0) return { start, end, source: new SourceText(text, 'plaintext') };
  return { start: start + origin, end, source: new SourceText(text.slice(origin), languageId, path, head) };
}
