const SAMPLE_LENGTH = 8192;
const LINE_ENDS = [0x0a, 0x0d];
const USUAL_CONTROLS = [0x09, 0x0c, 0x1b, ...LINE_ENDS];
/** The alphabets from Latin to Arabic end here. Their high bytes are controls that no other text is half made of. */
const END_OF_ALPHABETS = 0x0900;

/** The label for UTF-16 without a byte-order mark, where the bytes make that evident. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, SAMPLE_LENGTH);
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const lineEndBytes = sample.filter((byte) => LINE_ENDS.includes(byte)).length;
  const evident = ['utf-16le', 'utf-16be'].filter((label) => {
    const units = Array.from({ length: sample.length >> 1 }, (_, at) => view.getUint16(at * 2, label === 'utf-16le'));
    if (units.length < 2 || units.some((unit) => unit < 0x20 && !USUAL_CONTROLS.includes(unit))) return false;
    const alphabetic = units.filter((unit) => unit < END_OF_ALPHABETS).length;
    const lineEnds = units.filter((unit) => LINE_ENDS.includes(unit)).length;
    return alphabetic * 2 > units.length || lineEnds * 2 > lineEndBytes;
  });
  return evident.length === 1 ? evident[0] : undefined;
}
