import { CHARSET_NAMES, charsetFor } from '../codecs/charset';
import { guessCharsets } from '../codecs/guessCharset';
import { decodeStart } from './encoding';

export interface Reading {
  charset: string;
  text: string;
  isLikely: boolean;
}

const BEFORE = 20;
const LENGTH = 160;
const NOT_FOR_FILES = ['utf-8', 'iso-2022-jp', 'x-user-defined'];

/** How bytes that are not UTF-8 read in each charset in which they are valid, likeliest first. */
export function readingsOf(sample: Uint8Array): Reading[] {
  const firstForeign = sample.findIndex((byte) => byte > 0x7f);
  // An even start keeps UTF-16 in step.
  const start = Math.max(0, firstForeign - BEFORE) & ~1;
  const bytes = sample.subarray(start, start + LENGTH);
  const escaped = Array.from(bytes, (byte) =>
    byte > 0x7f || byte === 0x25 ? `%${byte.toString(16)}` : String.fromCharCode(byte),
  );
  const likely = guessCharsets(escaped.join('')).map(({ charset }) => charset);
  return [...new Set([...likely, ...CHARSET_NAMES])]
    .filter((name) => !NOT_FOR_FILES.includes(name))
    .flatMap((name) => {
      const charset = charsetFor(name);
      const text = bytes.length < LENGTH ? charset.decode(bytes) : decodeStart(bytes, charset);
      return text === undefined ? [] : [{ charset: name, text, isLikely: likely.includes(name) }];
    });
}
