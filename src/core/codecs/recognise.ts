// Tells encoded text from words, numbers, ids and random tokens, which use the same characters. Loads no library.
import { tryDecodeBase64 } from './base64';
import { UTF8 } from './charset';
import { splitDataUri } from './dataUri';
import { decodeHex } from './hex';

/** A long text is judged by its start. */
const SAMPLE_LENGTH = 4096;
/** So many random bytes are readable about once in a million times. */
const CONVINCING_BYTES = 16;
const CONVINCING_BITS = 12;

const UNREADABLE = /(?![\t\r\n])[\p{Cc}\p{Cn}\p{Co}]/gu;
const WORD_OR_ID = /^(?:[A-Z]?[a-z]+|[A-Z]+|[\da-f-]+|[\dA-F-]+)$/;

/** Whether the whole text is the Base64 of some text, or a `data:` URI in Base64. */
export function looksLikeBase64Text(text: string): boolean {
  const uri = splitDataUri(text);
  if (uri && !uri.base64) return false;
  const written = text.slice(uri?.body.start).trim();
  const sample = written.slice(0, SAMPLE_LENGTH);
  // Spaces separate words; Base64 is only ever wrapped into lines.
  if (/[^\w+/= \t\r\n-]|[\w+/=-][ \t]+[\w+/=-]|^\S{1,15}\s/.test(sample)) return false;
  const cut = written.length > SAMPLE_LENGTH;
  const digits = sample.replace(/\s+/g, '');
  const bytes = tryDecodeBase64(cut ? digits.slice(0, digits.length & ~3) : digits);
  const decoded = bytes && decodeSample(bytes, cut);
  if (!bytes || !decoded) return false;
  if (uri) return true;
  if (WORD_OR_ID.test(digits) && bytes.length < CONVINCING_BYTES * 2) return false;
  return isConvincing(decoded, bytes.length, cut ? 0 : bitsFromEnding(digits));
}

/** Whether the whole text is the hex of some text. Plain digits are a number, not hex. */
export function looksLikeHexText(text: string): boolean {
  const cut = text.length > SAMPLE_LENGTH;
  const sample = text.slice(0, SAMPLE_LENGTH).trim();
  const whole = /^(?:(?:[0\\]x)?[0-9a-f]{2}[\s,:-]*)+/i.exec(sample)?.[0] ?? '';
  if (sample.length - whole.length > (cut ? 3 : 0)) return false;
  const bytes = decodeHex(whole);
  const decoded = decodeSample(bytes, cut);
  if (!decoded || bytes.length < 2) return false;
  // Dates, times, phone numbers and lists of numbers are pairs of digits too.
  if (!/[a-fx]/i.test(whole))
    return bytes.length >= (whole.includes(' ') ? 4 : 6) && /^[A-Za-z][a-z]+(?: [\w ]*)?$/.test(decoded);
  return isConvincing(decoded, bytes.length, /\\x|0x.*0x/i.test(whole) ? CONVINCING_BITS : /\s/.test(whole) ? 8 : 2);
}

function decodeSample(bytes: Uint8Array, cut: boolean): string | undefined {
  return UTF8.decode(
    cut
      ? bytes.subarray(
          0,
          bytes.findLastIndex((byte) => (byte & 0xc0) !== 0x80),
        )
      : bytes,
  );
}

/** An encoder leaves the last digit's spare bits zero and pads to a multiple of four; chance rarely does. */
function bitsFromEnding(base64: string): number {
  const digits = base64.replace(/=+$/, '');
  const rest = digits.length % 4;
  if (rest === 0) return digits === base64 ? 0 : -Infinity;
  if (!(rest === 2 ? /[AQgw]$/ : /[AEIMQUYcgkosw048]$/).test(digits)) return -Infinity;
  return (rest === 2 ? 4 : 2) + (base64.length % 4 === 0 ? 8 : 0);
}

function isConvincing(decoded: string, byteCount: number, otherBits: number): boolean {
  const unreadable = decoded.match(UNREADABLE)?.length ?? 0;
  if (byteCount >= CONVINCING_BYTES) return unreadable <= byteCount / 12 || decoded.startsWith('{"');
  if (unreadable > 0) return false;
  const bits = [...decoded].reduce((sum, character, index, all) => sum + textBits(character, all[index - 1]), 0);
  return bits + otherBits + (/^[[{]".*[\]}]$/.test(decoded) ? 8 : 0) >= CONVINCING_BITS;
}

/** Roughly the log2 of how much likelier the character is in text than in random bytes. */
function textBits(character: string, previous = ' '): number {
  const startsWord = !/[\p{L}\d]/u.test(previous);
  if (/[a-z]/.test(character)) return startsWord || /\p{L}/u.test(previous) ? 2.6 : 0.5;
  if (/[A-Z]/.test(character)) return startsWord || /[A-Z]/.test(previous) ? 1.6 : -0.5;
  if (/\d/.test(character)) return /\d/.test(previous) ? 3.5 : 1;
  if (/[ .,:/@=&?_"!%-]/.test(character)) return 1.5;
  if (character < '\x80') return 0;
  if (character >= '\u0800') return /\p{sc=Hangul}/u.test(character) ? 6 : 7;
  const sameAlphabet = character.charCodeAt(0) >> 7 === previous.charCodeAt(0) >> 7;
  return sameAlphabet ? 7 : /[à-ÿ]/.test(character) ? 5 : 0;
}
