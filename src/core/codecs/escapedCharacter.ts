import type { Charset } from './charset';

/** What an escape and the bytes that belong to it stand for. */
export interface EscapedCharacter {
  end: number;
  /** Undefined when the bytes are not valid. In ISO-2022-JP it is a whole shifted run. */
  text: string | undefined;
}

const BYTE_ESCAPE = /%([0-9A-Fa-f]{2})/y;
const UNICODE_ESCAPE = /%u(D[89AB][0-9A-F]{2})%u(D[C-F][0-9A-F]{2})|%u([0-9A-F]{4})/iy;
const LONGEST_CHARACTER = 4;
const ESC = 0x1b;

/** Reads the character whose escape starts at `start`. Undefined when no escape starts there. */
export function readEscapedCharacter(text: string, start: number, charset: Charset): EscapedCharacter | undefined {
  const first = escapedByteAt(text, start);
  if (first === undefined) return readUnicodeEscape(text, start);
  if (charset.family === 'iso-2022-jp' && first === ESC) return readShiftedRun(text, start, charset);
  if (first < 0x80 && charset.family !== 'utf-16') return { end: start + 3, text: String.fromCharCode(first) };

  const bytes: number[] = [];
  let invalidEnd = start + 3;
  for (let end = start; bytes.length < LONGEST_CHARACTER;) {
    const escaped = escapedByteAt(text, end);
    // Browsers send Shift_JIS and GBK with bare ASCII trail bytes.
    const byte = escaped ?? (charset.family === 'multi-byte' ? bareByteAt(text, end) : undefined);
    if (byte === undefined) break;
    bytes.push(byte);
    end += escaped === undefined ? 1 : 3;
    const decoded = charset.decodeLoosely(Uint8Array.from(bytes));
    if (!decoded.includes('\ufffd') || text.slice(start, end).toUpperCase() === '%EF%BF%BD') {
      return { end, text: decoded };
    }
    // A second character begins, so the first is invalid. Its trail bytes must not be read as lead bytes.
    if (decoded.length > 1) break;
    if (escaped !== undefined && (byte >= 0x80 || charset.family === 'utf-16')) invalidEnd = end;
  }
  return { end: invalidEnd, text: undefined };
}

function escapedByteAt(text: string, offset: number): number | undefined {
  BYTE_ESCAPE.lastIndex = offset;
  const digits = BYTE_ESCAPE.exec(text)?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

function bareByteAt(text: string, offset: number): number | undefined {
  const unit = text.charCodeAt(offset);
  return unit > 0x20 && unit < 0x7f ? unit : undefined;
}

function readUnicodeEscape(text: string, start: number): EscapedCharacter | undefined {
  if (text[start + 1] !== 'u') return undefined;
  UNICODE_ESCAPE.lastIndex = start;
  const match = UNICODE_ESCAPE.exec(text);
  if (!match) return undefined;
  const units = match.slice(1).filter(Boolean);
  const character = String.fromCharCode(...units.map((digits) => parseInt(digits, 16)));
  return { end: start + match[0].length, text: character.isWellFormed() ? character : undefined };
}

/** ISO-2022-JP has state, so all up to the shift back to ASCII is decoded together. */
function readShiftedRun(text: string, start: number, charset: Charset): EscapedCharacter {
  const bytes: number[] = [];
  let end = start;
  while (!(bytes.at(-3) === ESC && bytes.at(-2) === 0x28 && bytes.at(-1) === 0x42)) {
    const escaped = escapedByteAt(text, end);
    const byte = escaped ?? bareByteAt(text, end);
    if (byte === undefined) break;
    bytes.push(byte);
    end += escaped === undefined ? 1 : 3;
  }
  return { end, text: charset.decode(Uint8Array.from(bytes)) };
}
