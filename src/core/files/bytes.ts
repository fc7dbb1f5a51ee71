import type { Charset } from '../codecs/charset';
import type { Span } from '../text/span';

const CR = 0x0d;
const LF = 0x0a;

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
    const byte = bytes[start + low] ?? 0;
    if (byte > CR || (byte !== LF && byte !== CR) || !isPadded(start)) continue;
    const next = start + width;
    return { start, end: byte === CR && bytes[next + low] === LF && isPadded(next) ? next + width : next };
  }
  return undefined;
}
