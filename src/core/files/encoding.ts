import { type Charset, charsetFor, UTF8 } from '../codecs/charset';
import { Refusal } from '../result';
import { findLineEnd } from './bytes';

export interface FileEncoding {
  charset: Charset;
  /** The length of the byte-order mark, in bytes. */
  markLength: number;
}

/** What to do with a file that has no byte-order mark. */
export interface EncodingHints {
  /** A label that the user chose for this file. */
  chosen?: string;
  /** The value of the editor's `files.encoding`. */
  configured?: string;
}

/** How many bytes `detectEncoding` should be given, if the file has that many. */
export const HEAD_LENGTH = 1024 * 1024;

const MARKS: readonly (readonly [label: string, bytes: readonly number[]])[] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

// The editor's names that `labelFor` cannot derive.
const EDITOR_NAMES: Readonly<Record<string, string>> = {
  utf8bom: 'utf-8',
  macroman: 'macintosh',
  cp950: 'big5',
  big5hkscs: 'big5',
  shiftjis: 'shift_jis',
};

/** Throws a `Refusal` for a file that is not text, or whose encoding cannot be read. */
export function detectEncoding(head: Uint8Array, { chosen, configured = 'utf8' }: EncodingHints): FileEncoding {
  const [marked, mark = []] = MARKS.find(([, bytes]) => bytes.every((byte, index) => head[index] === byte)) ?? [];
  if (marked === 'utf-32') throw new Refusal('unsupported-file', 'The file is UTF-32. Save it as UTF-8 first.');
  const label = marked ?? chosen ?? unmarkedUtf16(head) ?? unmarkedCharset(head, configured);
  return { charset: charsetFor(label), markLength: mark.length };
}

/** Spaces, line ends and ASCII give UTF-16 zero bytes, nearly all on one side of each pair. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 8192);
  const zeros = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 50 || Math.max(even, odd) <= 4 * Math.min(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function unmarkedCharset(head: Uint8Array, configured: string): string {
  const text = decodeHead(head, UTF8);
  if (text === undefined && head.subarray(0, 512).includes(0)) {
    throw new Refusal('unsupported-file', 'The file is not text: it holds NUL bytes.');
  }
  // Text in a code page is hardly ever valid UTF-8 by chance, so such a file is UTF-8 whatever the setting.
  if (text !== undefined && /[^\0-\x7f]/.test(text)) return 'utf-8';
  const label = labelFor(configured);
  // An unmarked file that is UTF-16 has been recognised by now.
  if (label.startsWith('utf-')) return 'utf-8';
  try {
    return charsetFor(label).name;
  } catch {
    if (text !== undefined) return 'utf-8';
    const message = `The file is not UTF-8, and URL Lens cannot read "${configured}", which files.encoding names.`;
    throw new Refusal('wrong-charset', message);
  }
}

function labelFor(editorName: string): string {
  return (
    EDITOR_NAMES[editorName] ??
    editorName.replace(/^iso8859/, 'iso-8859-').replace(/^(utf|windows|koi8|euc)(?!-)/, '$1-')
  );
}

/** Decodes the start of a file or a line. One of `HEAD_LENGTH` may stop inside a character, which is left out. */
export function decodeHead(bytes: Uint8Array, charset: Charset): string | undefined {
  const shortest = bytes.length < HEAD_LENGTH ? bytes.length : bytes.length - 3;
  for (let length = bytes.length; length >= shortest; length--) {
    const text = charset.decode(bytes.subarray(0, length));
    if (text !== undefined) return text;
  }
  return undefined;
}

/** Throws a `Refusal` that names the first line that is not valid. Its offset is that line's, in bytes. */
export function requireValidHead(head: Uint8Array, { charset }: FileEncoding): void {
  if (decodeHead(head, charset) === undefined) throw wrongCharset(head, charset);
}

/** A whole file's text, without its byte-order mark. Throws a `Refusal` rather than garble it. */
export function decodeFile(bytes: Uint8Array, hints: EncodingHints): string {
  const { charset, markLength } = detectEncoding(bytes.subarray(0, HEAD_LENGTH), hints);
  const text = charset.decode(bytes.subarray(markLength));
  if (text === undefined) throw wrongCharset(bytes, charset);
  return text;
}

function wrongCharset(bytes: Uint8Array, charset: Charset): Refusal {
  let start = 0;
  let line = 1;
  for (let end = findLineEnd(bytes, 0, charset); end; end = findLineEnd(bytes, start, charset), line++) {
    if (charset.decode(bytes.subarray(start, end.start)) === undefined) break;
    start = end.end;
  }
  const message = `Line ${line.toLocaleString('en-US')} is not valid ${displayName(charset)}.`;
  return new Refusal('wrong-charset', message, { offset: start });
}

export function displayName({ name }: Charset): string {
  return name.startsWith('utf-') ? name.toUpperCase() : name;
}
