// The pattern of Find Encoded. It must mean the same to the editor's JavaScript and to the workspace search's Rust.
import { type Charset, UTF8 } from '../codecs/charset';
import { refuseUnpairedSurrogate } from '../text/characters';
import { LIMITS } from '../text/limits';
import { Refusal } from '../text/result';
import { unlessRefused } from '../text/unlessRefused';

/** A `%`, encoded again any number of times. */
const PERCENT = '%(?:25)*';
const CONTROLS: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Matches a text with each character raw or percent-escaped, in UTF-8 or in `charset`. May throw a `Refusal`. */
export function patternForAnySpelling(text: string, charset: Charset = UTF8): string {
  const characters = Array.from(text.slice(0, 2 * LIMITS.searchedCharacters + 1).replaceAll('\r\n', '\n'));
  if (characters.length > LIMITS.searchedCharacters) {
    throw new Refusal('too-large', `The text is above the limit of ${LIMITS.searchedCharacters} characters.`);
  }
  refuseUnpairedSurrogate(text);
  return characters.map((character) => oneOf(spellingsOf(character, charset))).join('');
}

function spellingsOf(character: string, charset: Charset): string[] {
  if (character === '%') return [PERCENT];
  if (character === ' ') return [' ', '\\+', `${PERCENT}2[0Bb]`];
  if (character === '\n') return ['\\n', `(?:${escaped(0x0d)})?${escaped(0x0a)}`];
  const encodings = [UTF8, charset].flatMap((each) => unlessRefused(() => [each.encode(character)]) ?? []);
  // A browser leaves a trail byte bare if it is ASCII, as in Shift_JIS's `%83e`.
  const spell = (byte: number, index: number): string =>
    index > 0 && byte > 0x20 && byte < 0x7f ? oneOf([raw(String.fromCharCode(byte)), escaped(byte)]) : escaped(byte);
  return [raw(character), ...encodings.map((bytes) => Array.from(bytes, spell).join(''))];
}

function raw(character: string): string {
  return CONTROLS[character] ?? character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
}

/** Both cases are written out, so that the pattern holds with Match Case on. */
function escaped(byte: number): string {
  const digits = byte.toString(16).padStart(2, '0');
  return PERCENT + digits.replace(/[a-f]/g, (digit) => `[${digit.toUpperCase()}${digit}]`);
}

function oneOf(patterns: readonly string[]): string {
  return `(?:${[...new Set(patterns)].join('|')})`;
}
