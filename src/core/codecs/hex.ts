import { Refusal } from '../text/result';
import { excerpt } from '../text/characters';

export type HexSeparator = 'space' | '0x' | 'none';

const DIGITS = '0123456789abcdef';

export function encodeHex(bytes: Uint8Array, separator: HexSeparator): string {
  const lead = new TextEncoder().encode({ space: ' ', '0x': ' 0x', none: '' }[separator]);
  const ascii = new Uint8Array(bytes.length * (lead.length + 2));
  let end = 0;
  for (const byte of bytes) {
    for (const unit of lead) ascii[end++] = unit;
    ascii[end++] = DIGITS.charCodeAt(byte >> 4);
    ascii[end++] = DIGITS.charCodeAt(byte & 15);
  }
  return new TextDecoder().decode(ascii.subarray(separator === 'none' ? 0 : 1));
}

/** Reads `48 65`, `4865`, `0x48, 0x65`, `\x48\x65`, `48:65` and `48-65`. Refuses anything else with its offset. */
export function decodeHex(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length >> 1);
  // The lookahead keeps the 0 of a following 0x out of the digits.
  const piece = /[\s,:-]+|([0\\]x)?([0-9a-f]+)(?!x)/iy;
  let length = 0;
  for (let offset = 0; offset < text.length; offset = piece.lastIndex) {
    const match = piece.exec(text);
    if (!match) throw strayCharacter(text, offset);
    const [, prefix, written] = match;
    if (written === undefined) continue;
    const digits = prefix && written.length === 1 ? `0${written}` : written;
    if (digits.length % 2 === 1) {
      if (/[^\s,:\\-]/.test(text.charAt(piece.lastIndex))) throw strayCharacter(text, piece.lastIndex);
      throw new Refusal('invalid-hex', 'Not hex: an odd number of digits leaves half a byte.', { offset });
    }
    for (let index = 0; index < digits.length; index += 2) {
      bytes[length++] = digitValue(digits, index) * 16 + digitValue(digits, index + 1);
    }
  }
  return bytes.subarray(0, length);
}

function digitValue(digits: string, index: number): number {
  const unit = digits.charCodeAt(index);
  return (unit & 15) + (unit > 0x39 ? 9 : 0);
}

function strayCharacter(text: string, from: number): Refusal {
  const stray = /[^0-9a-f]/giu;
  stray.lastIndex = from;
  const { 0: character = '', index: offset } = stray.exec(text) ?? { index: from };
  return new Refusal('invalid-hex', `Not hex: "${excerpt(character)}" is not a hex digit.`, { offset });
}
