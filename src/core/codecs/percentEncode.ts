import { atOffset } from '../text/result';
import { refuseUnpairedSurrogate } from '../text/characters';
import { type Charset, UTF8 } from './charset';

/** Which characters an encoder escapes. */
export interface EncodeSet {
  /** Matches each run of characters to escape; global. */
  escaped: RegExp;
  /** Matches the ASCII characters that may stand bare as a byte of a legacy multi-byte character, as in `%83e`. */
  bareBytes?: RegExp;
  spaceAsPlus?: boolean;
  /** The same result for UTF-8, from the runtime's much faster encoder. */
  builtIn?: (text: string) => string;
}

const ESCAPES = Array.from({ length: 256 }, (_, byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`);

function escapeByte(byte: number): string {
  return ESCAPES[byte] ?? '';
}

function escapeAscii(character: string): string {
  return escapeByte(character.charCodeAt(0));
}

function characterClass(characters: string): string {
  return Array.from(characters, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');
}

/** Escapes all but `kept` and the ASCII letters and digits. */
export function keeping(kept: string): EncodeSet {
  // A byte of a longer character must not pass for a delimiter, even where the delimiter itself is kept.
  const harmless = [...kept].filter((character) => "-_.!~*'()".includes(character)).join('');
  return {
    escaped: new RegExp(`[^A-Za-z0-9${characterClass(kept)}]{1,4096}`, 'gu'),
    bareBytes: new RegExp(`[A-Za-z0-9${characterClass(harmless)}]`, 'u'),
  };
}

/** Escapes these characters and no others. */
export function only(characters: string): EncodeSet {
  return { escaped: new RegExp(`[${characterClass(characters)}]{1,4096}`, 'gu') };
}

function encodeStrictly(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, escapeAscii);
}

export const COMPONENT: EncodeSet = { ...keeping("-_.!~*'()"), builtIn: encodeURIComponent };
export const FULL_URL: EncodeSet = { ...keeping("-_.!~*'();/?:@&=+$,#"), builtIn: encodeURI };
export const STRICT: EncodeSet = { ...keeping('-._~'), builtIn: encodeStrictly };
export const PATH: EncodeSet = { ...keeping('-._~/'), builtIn: (text) => encodeStrictly(text).replaceAll('%2F', '/') };
export const FORM: EncodeSet = {
  ...keeping('*-._'),
  spaceAsPlus: true,
  builtIn: (text) =>
    encodeURIComponent(text)
      .replace(/[!'()~]/g, escapeAscii)
      .replaceAll('%20', '+'),
};
export const EVERYTHING: EncodeSet = { escaped: /[^]{1,4096}/gu };

/** Refuses an unpaired surrogate, or a character that the charset lacks. Escapes are in upper case. */
export function percentEncode(text: string, set: EncodeSet, charset: Charset = UTF8): string {
  refuseUnpairedSurrogate(text);
  if (charset === UTF8 && set.builtIn) return set.builtIn(text);

  const spell = byteSpeller(set, charset);
  const encodeRun = (run: string, offset: number): string =>
    Array.from(
      atOffset(offset, () => charset.encode(run)),
      spell,
    ).join('');
  const encoded = text.replace(set.escaped, encodeRun);
  // Two adjacent ISO-2022-JP escape sequences are an error, and the first of them is needless.
  return charset.family === 'iso-2022-jp' ? encoded.replace(/%1B(?:\(|%28)(?:B|%42)(?=%1B)/g, '') : encoded;
}

function byteSpeller({ bareBytes, spaceAsPlus }: EncodeSet, { family }: Charset): (byte: number) => string {
  if (family === 'utf-16') return escapeByte;
  return (byte) => {
    if (byte === 0x20 && spaceAsPlus) return '+';
    return byte < 0x80 && bareBytes?.test(String.fromCharCode(byte)) ? String.fromCharCode(byte) : escapeByte(byte);
  };
}
