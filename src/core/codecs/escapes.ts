// The ways in which languages spell a character that cannot stand for itself. A string form lists those that it has.
import { literally } from '../text/patterns';
import { UTF8 } from './charset';
import { findHtmlReferences, htmlReferenceFor } from './html';

export interface Escape {
  pattern: RegExp;
  /** What a match stands for; undefined if it is not valid. */
  read(written: string): string | undefined;
  /** Undefined if this kind of escape cannot stand for the character. */
  spell?(character: string): string | undefined;
}

/** From each spelling to its character. The first spelling of a character is the one that is written. */
export function table(spellings: Readonly<Record<string, string>>): Escape {
  const written = Object.keys(spellings);
  return {
    pattern: new RegExp(written.map(literally).join('|')),
    read: (escape) => spellings[escape],
    spell: (character) => written.find((escape) => spellings[escape] === character),
  };
}

export function doubled(characters: string): Escape {
  return table(Object.fromEntries([...characters].map((character) => [character + character, character])));
}

const CONTROLS = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', a: '\x07', e: '\x1b', s: ' ', 0: '\0' };

/** `mark` before each of `characters`, where a letter names a control character and a sign stands for itself. */
export function marked(characters: string, mark = '\\'): Escape {
  const meaning = (character: string): string => CONTROLS[character as keyof typeof CONTROLS] ?? character;
  return table(Object.fromEntries([...characters].map((character) => [mark + character, meaning(character)])));
}

/** `mark` before any character stands for that character. */
export function markedAny(mark = '\\'): Escape {
  return {
    pattern: new RegExp(`${literally(mark)}[^]?`),
    read: (escape) => escape.slice(1) || undefined,
    spell: (character) => (/^[ -~\t]$/.test(character) ? mark + character : undefined),
  };
}

/** Each match stands for one text. */
export function standsFor(pattern: RegExp, text: string): Escape {
  return { pattern, read: () => text };
}

/** Stands for itself, but new text escapes it. */
export function tolerated(pattern: RegExp): Escape {
  return { pattern, read: (written) => written };
}

export function invalid(pattern: RegExp): Escape {
  return { pattern, read: () => undefined };
}

function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, '0');
}

/** A code point, whose digits are the last in the match. */
export function codePoint(pattern: RegExp, spell?: (digits: string) => string | undefined, radix = 16): Escape {
  return {
    pattern,
    read(escape) {
      const value = parseInt(/[\da-f]+(?=\W*$)/i.exec(escape)?.[0] ?? '', radix);
      return value <= 0x10ffff && (value < 0xd800 || value > 0xdfff) ? String.fromCodePoint(value) : undefined;
    },
    spell: (character) => spell?.((character.codePointAt(0) ?? 0).toString(radix)),
  };
}

/** The UTF-8 bytes of one character. `lead` and `trail` match a byte that starts one and a byte that continues it. */
function utf8Bytes(
  [ascii, lead, trail]: RegExp[],
  digits: RegExp,
  radix: number,
  spell: (byte: number) => string,
): Escape {
  return {
    pattern: new RegExp(`${ascii?.source}|${lead?.source}(?:${trail?.source}){0,3}`),
    read: (escape) => UTF8.decode(Uint8Array.from(escape.match(digits) ?? [], (each) => parseInt(each, radix))),
    spell: (character) => (character.isWellFormed() ? Array.from(UTF8.encode(character), spell).join('') : undefined),
  };
}

export const HEX_BYTES = utf8Bytes(
  [/\\x[0-7][\dA-Fa-f]/, /\\x[89A-Fa-f][\dA-Fa-f]/, /\\x[89ABab][\dA-Fa-f]/],
  /[\da-f]+/gi,
  16,
  (byte) => `\\x${hex(byte, 2).toUpperCase()}`,
);
export const OCTAL_BYTES = utf8Bytes(
  [/\\(?:[01][0-7]{2}|[0-7]{1,2}(?![0-7]))/, /\\[23][0-7]{2}/, /\\2[0-7]{2}/],
  /\d+/g,
  8,
  (byte) => `\\${byte.toString(8).padStart(3, '0')}`,
);
export const QUOTED_PRINTABLE_BYTES = utf8Bytes(
  [/=[0-7][\dA-Fa-f]/, /=[89A-Fa-f][\dA-Fa-f]/, /(?:=\r?\n)?=[89ABab][\dA-Fa-f]/],
  /[\da-f]+/gi,
  16,
  (byte) => `=${hex(byte, 2).toUpperCase()}`,
);

/** `\u00e9`, and two of them for a character outside the Basic Multilingual Plane. */
export const UTF16_UNITS: Escape = {
  pattern: /\\u[Dd][89ABab][\dA-Fa-f]{2}\\u[Dd][C-Fc-f][\dA-Fa-f]{2}|\\u[\dA-Fa-f]{4}/,
  read: (escape) => unescape(escape.replaceAll('\\', '%')),
  spell: (character) => character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
};
export const UNIVERSAL_NAME = codePoint(/\\u[\dA-Fa-f]{4}|\\U[\dA-Fa-f]{8}/, (digits) =>
  digits.length > 4 ? `\\U${digits.padStart(8, '0')}` : `\\u${digits.padStart(4, '0')}`,
);
export const BRACED_CODE_POINT = codePoint(/\\u\{[\dA-Fa-f]{1,6}\}/, (digits) => `\\u{${digits}}`);
export const HEX_LATIN1 = codePoint(/\\x[\dA-Fa-f]{2}/);
export const OCTAL_LATIN1 = codePoint(
  /\\[0-3]?[0-7]{1,2}/,
  (digits) => (parseInt(digits, 8) < 0x80 ? `\\${digits.padStart(3, '0')}` : undefined),
  8,
);

export const CONTINUED_LINE = standsFor(/\\\r?\n/, '');
/** For the languages that read a source file's CRLF as LF. */
export const CRLF_AS_LF = standsFor(/\r\n/, '\n');
export const NO_OTHER_ESCAPE = invalid(/\\[^\r\n]?/);
export const LITERAL_BACKSLASH = tolerated(/\\/);

export const JSON_ESCAPES: readonly Escape[] = [marked('"\\nrtbf/'), UTF16_UNITS, NO_OTHER_ESCAPE];

/** An unknown name stands for itself. */
export const CHARACTER_REFERENCE: Escape = {
  pattern: /&(?:#\d{1,8};?|#[xX][\dA-Fa-f]{1,8};?|[A-Za-z][A-Za-z\d]{1,31};)/,
  read: (escape) => [...findHtmlReferences(escape)][0]?.text ?? (escape[1] === '#' ? undefined : escape),
  spell: (character) => (character === '\0' ? undefined : htmlReferenceFor(character)),
};

/** What a URL keeps of the JSON or HTML that it was copied from. */
export const PASTED_JSON_ESCAPE = /\\(?:\/|u[\dA-Fa-f]{4})/;
export const PASTED_REFERENCE = /&(?:amp|#\d{2,5}|#x[\dA-Fa-f]{2,4});/;
