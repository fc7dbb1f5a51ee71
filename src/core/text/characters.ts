import { INVISIBLE_NAMES } from './invisibleNames.generated';
import { Refusal } from './result';

export const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** `U+00E9` for é. */
export function codePointLabel(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The name of a space, control or format character that has one here. */
export function invisibleName(character: string): string | undefined {
  return INVISIBLE_NAMES[character.codePointAt(0) ?? 0];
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

export function refuseUnfit(text: string): void {
  const [unfit] = UNFIT_FOR_DOCUMENT.exec(text) ?? [];
  if (unfit === undefined) return;
  const message = `A document cannot hold ${excerpt(unfit)}, so nothing was written. Copy keeps it.`;
  throw new Refusal('unfit-for-document', message);
}

export const KEPT_ESCAPED = {
  code: 'kept-escaped',
  message: 'A document cannot hold NUL, a lone CR, U+2028 or U+2029, so it stays escaped.',
  unconverted: true,
} as const;

/** A document has no position inside a surrogate pair or a CRLF. */
export function splitsUnit(text: string, offset: number): boolean {
  return splitsPair(text, offset) || (text[offset - 1] === '\r' && text[offset] === '\n');
}
