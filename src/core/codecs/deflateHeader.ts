/**
 * Whether bytes start as a raw deflate stream of text may (RFC 1951, section 3.2). Raw deflate has no magic number,
 * and without this check every random token would load the inflater.
 */
export function mayBeDeflate(bytes: Uint8Array): boolean {
  let position = 1;
  const readBit = (): number => ((bytes[position >> 3] ?? 0) >> (position++ & 7)) & 1;
  const readNumber = (length: number): number => (length === 0 ? 0 : readBit() + 2 * readNumber(length - 1));
  switch (readNumber(2)) {
    case 0:
      position = 8;
      return readNumber(16) + readNumber(16) === 0xffff;
    case 1:
      return startsWithText(readBit);
    case 2:
      return hasCompleteCode(readNumber);
    default:
      return false;
  }
}

/** With the fixed codes, text starts with literals, and its first copy reaches back no further than they do. */
function startsWithText(readBit: () => number): boolean {
  const readCode = (length: number, code = 0): number => (length ? readCode(length - 1, code * 2 + readBit()) : code);
  for (let literals = 0; literals < 8; literals++) {
    const short = readCode(7);
    // The end of the block, or a copy; only the shortest copies have their distance next.
    if (short < 0x18) return literals > 0 && (short === 0 || short > 8 || readCode(5) <= literals);
    const code = readCode(1, short);
    if (code >= 0xc0 && code < 0xc8) return literals > 0;
    const byte = code < 0xc0 ? code - 0x30 : readCode(1, code) - 0x100;
    if (byte >= 0xf8 || (literals === 0 && (byte & 0xc0) === 0x80)) return false;
  }
  return true;
}

function hasCompleteCode(readNumber: (length: number) => number): boolean {
  if (readNumber(5) > 29 || readNumber(5) > 29) return false;
  const lengths = Array.from({ length: readNumber(4) + 4 }, () => readNumber(3));
  return lengths.reduce((sum, length) => sum + (length && 2 ** -length), 0) === 1;
}
