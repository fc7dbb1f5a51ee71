import type { Charset } from '../codecs/charset';
import type { Span } from '../text/span';

const CR = 0x0d;
const LF = 0x0a;

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1 && pieces[0]) return pieces[0];
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** The bytes in one code unit. */
export function unitLength({ family }: Charset): number {
  return family === 'utf-16' ? 2 : 1;
}

/** The next CRLF, LF or CR. In no charset of the Encoding Standard is either part of another character. */
export function findLineEnd(bytes: Uint8Array, from: number, charset: Charset): Span | undefined {
  const width = unitLength(charset);
  const low = charset.name === 'utf-16be' ? 1 : 0;
  const isPadded = (unit: number): boolean => width === 1 || bytes[unit + 1 - low] === 0;
  for (let start = from; start < bytes.length; start += width) {
    const byte = bytes[start + low];
    if ((byte !== LF && byte !== CR) || !isPadded(start)) continue;
    const next = start + width;
    return { start, end: byte === CR && bytes[next + low] === LF && isPadded(next) ? next + width : next };
  }
  return undefined;
}
