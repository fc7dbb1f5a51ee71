import { decodeStart, type FileEncoding } from './encoding';
import { findLineEnd } from './bytes';

const MOST_LINES = 1000;

/** The first lines that are valid and not blank, for previews and prompts. */
export function sampleLines(head: Uint8Array, { charset, markLength }: FileEncoding): string[] {
  const lines: string[] = [];
  for (let start = markLength; start < head.length && lines.length < MOST_LINES;) {
    const end = findLineEnd(head, start, charset);
    const line = end ? charset.decode(head.subarray(start, end.start)) : decodeStart(head.subarray(start), charset);
    if (line?.trim()) lines.push(line);
    start = end?.end ?? head.length;
  }
  return lines;
}
