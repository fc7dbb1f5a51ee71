import { Refusal } from './result';

// prettier-ignore
const CONTROL_NAMES = [
  'Null', 'Start of heading', 'Start of text', 'End of text', 'End of transmission', 'Enquiry', 'Acknowledge', 'Bell',
  'Backspace', 'Tab', 'Line feed', 'Vertical tab', 'Form feed', 'Carriage return', 'Shift out', 'Shift in',
  'Data link escape', 'Device control 1', 'Device control 2', 'Device control 3', 'Device control 4',
  'Negative acknowledge', 'Synchronous idle', 'End of transmission block', 'Cancel', 'End of medium', 'Substitute',
  'Escape', 'File separator', 'Group separator', 'Record separator', 'Unit separator',
];

const INVISIBLE_NAMES = new Map<number, string>([
  ...CONTROL_NAMES.entries(),
  [0x20, 'Space'],
  [0x7f, 'Delete'],
  [0x85, 'Next line'],
  [0xa0, 'No-break space'],
  [0xad, 'Soft hyphen'],
  [0x34f, 'Combining grapheme joiner'],
  [0x61c, 'Arabic letter mark'],
  [0x115f, 'Hangul choseong filler'],
  [0x1160, 'Hangul jungseong filler'],
  [0x1680, 'Ogham space mark'],
  [0x180e, 'Mongolian vowel separator'],
  [0x2000, 'En quad'],
  [0x2001, 'Em quad'],
  [0x2002, 'En space'],
  [0x2003, 'Em space'],
  [0x2004, 'Three-per-em space'],
  [0x2005, 'Four-per-em space'],
  [0x2006, 'Six-per-em space'],
  [0x2007, 'Figure space'],
  [0x2008, 'Punctuation space'],
  [0x2009, 'Thin space'],
  [0x200a, 'Hair space'],
  [0x200b, 'Zero width space'],
  [0x200c, 'Zero width non-joiner'],
  [0x200d, 'Zero width joiner'],
  [0x200e, 'Left-to-right mark'],
  [0x200f, 'Right-to-left mark'],
  [0x2028, 'Line separator'],
  [0x2029, 'Paragraph separator'],
  [0x202a, 'Left-to-right embedding'],
  [0x202b, 'Right-to-left embedding'],
  [0x202c, 'Pop directional formatting'],
  [0x202d, 'Left-to-right override'],
  [0x202e, 'Right-to-left override'],
  [0x202f, 'Narrow no-break space'],
  [0x205f, 'Medium mathematical space'],
  [0x2060, 'Word joiner'],
  [0x2061, 'Function application'],
  [0x2062, 'Invisible times'],
  [0x2063, 'Invisible separator'],
  [0x2064, 'Invisible plus'],
  [0x2066, 'Left-to-right isolate'],
  [0x2067, 'Right-to-left isolate'],
  [0x2068, 'First strong isolate'],
  [0x2069, 'Pop directional isolate'],
  [0x2800, 'Braille pattern blank'],
  [0x3000, 'Ideographic space'],
  [0x3164, 'Hangul filler'],
  [0xfe0e, 'Variation selector-15'],
  [0xfe0f, 'Variation selector-16'],
  [0xfeff, 'Byte order mark'],
  [0xffa0, 'Halfwidth Hangul filler'],
]);

export const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** `U+00E9` for é. */
export function codePointLabel(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The name of a space, control or format character that has one here. */
export function invisibleName(character: string): string | undefined {
  return INVISIBLE_NAMES.get(character.codePointAt(0) ?? 0);
}

/** Replaces what cannot be seen, or would reorder what can, with its name: `a⟨Line feed⟩b`. */
export function revealInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => `⟨${invisibleName(character) ?? codePointLabel(character)}⟩`);
}

/** At most `length` units and an ellipsis, never half a surrogate pair. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, splitsPair(text, length) ? length - 1 : length)}…`;
}

/** One visible line, for a message or a preview. */
export function excerpt(text: string, length = 60): string {
  return revealInvisible(truncate(text, length));
}

export function splitsPair(text: string, offset: number): boolean {
  return (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800 && (text.charCodeAt(offset) & 0xfc00) === 0xdc00;
}

export function refuseUnpairedSurrogate(text: string): void {
  if (text.isWellFormed()) return;
  const offset = text.search(/\p{Cs}/u);
  const message = `${codePointLabel(text.charAt(offset))} is half of a surrogate pair, not a character.`;
  throw new Refusal('unpaired-surrogate', message, { offset });
}

/** What an editor's document would drop, rewrite or choke on. */
export const UNFIT_FOR_DOCUMENT = /[\0\u2028\u2029\p{Cs}]|\r(?!\n)/u;

export const KEPT_ESCAPED = {
  code: 'kept-escaped',
  message: 'A document cannot hold NUL, a lone CR, U+2028 or U+2029, so it stays escaped.',
  unconverted: true,
} as const;

/** A document has no position inside a surrogate pair or a CRLF. */
export function splitsUnit(text: string, offset: number): boolean {
  return splitsPair(text, offset) || (text[offset - 1] === '\r' && text[offset] === '\n');
}
