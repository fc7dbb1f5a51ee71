import { declaredCharset } from '../codecs/bytes';
import { type Charset, charsetFor, UTF8 } from '../codecs/charset';
import { Refusal } from '../text/result';
import { excerpt } from '../text/characters';
import { findLineEnd } from './bytes';
import { unmarkedUtf16 } from './utf16';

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

/** A refusal that another charset may mend. `sample` holds bytes that were not understood. */
export class WrongCharset extends Refusal {
  constructor(
    message: string,
    readonly sample: Uint8Array,
  ) {
    super('wrong-charset', message);
  }
}

/** How many bytes `detectEncoding` should be given, if the file has that many. */
export const HEAD_LENGTH = 64 * 1024;

/** A log may hold a few stray bytes. A file with a larger share of invalid lines is in another charset. */
const STRAY_SHARE = 0.01;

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

/** Throws a `Refusal` for a file that is not text, or that is evidently not in the charset that it should be in. */
export function detectEncoding(start: Uint8Array, { chosen, configured = 'utf8' }: EncodingHints): FileEncoding {
  const head = start.subarray(0, HEAD_LENGTH);
  const [marked, mark = []] = MARKS.find(([, bytes]) => bytes.every((byte, index) => head[index] === byte)) ?? [];
  if (marked === 'utf-32') throw new Refusal('unsupported-file', 'It is UTF-32. Save it as UTF-8 first.');
  const label = marked ?? chosen ?? unmarkedUtf16(head);
  const charset = label === undefined ? unmarkedCharset(head, configured) : charsetFor(label);
  if (charset.family === 'iso-2022-jp') throw new Refusal('unsupported-file', 'Files in ISO-2022-JP are not read.');
  return { charset, markLength: mark.length };
}

function unmarkedCharset(head: Uint8Array, configured: string): Charset {
  const decodeHead = (charset: Charset): string | undefined =>
    head.length < HEAD_LENGTH ? charset.decode(head) : decodeStart(head, charset);
  const expected = declaredCharset(labelFor(configured));
  const text = decodeHead(UTF8);
  // Text in a code page is hardly ever UTF-8 by chance, so such a file is UTF-8 whatever the setting.
  if (text === undefined ? isMostlyUtf8(head) : /[^\0-\x7f]/.test(text)) return UTF8;
  if (text !== undefined) return expected && expected.family !== 'utf-16' ? expected : UTF8;

  if (expected?.family !== 'utf-16' && head.subarray(0, 512).includes(0)) {
    throw new WrongCharset('It does not look like text: it holds NUL bytes.', head);
  }
  if (!expected) {
    const message = `It is not UTF-8, and URL Lens cannot read "${excerpt(configured)}", which files.encoding names.`;
    throw new WrongCharset(message, invalidLine(head, UTF8).sample);
  }
  if (decodeHead(expected) === undefined && invalidShare(head, expected) > STRAY_SHARE) {
    throw invalidLine(head, expected);
  }
  return expected;
}

function isMostlyUtf8(head: Uint8Array): boolean {
  const foreign = UTF8.decodeLoosely(head).replace(/[\0-\x7f]+/g, '');
  return foreign.replaceAll('\ufffd', '').length > foreign.length * (2 / 3);
}

function invalidShare(head: Uint8Array, charset: Charset): number {
  const lines = charset.decodeLoosely(head).split(/[\r\n]+/);
  return lines.filter((line) => line.includes('\ufffd')).length / lines.length;
}

function labelFor(editorName: string): string {
  return (
    EDITOR_NAMES[editorName] ??
    editorName.replace(/^iso8859/, 'iso-8859-').replace(/^(utf|windows|koi8|euc)(?!-)/, '$1-')
  );
}

/** Decodes bytes that may stop inside a character, which is left out. */
export function decodeStart(bytes: Uint8Array, charset: Charset): string | undefined {
  for (let length = bytes.length; length >= Math.max(1, bytes.length - 3); length--) {
    const text = charset.decode(bytes.subarray(0, length));
    if (text !== undefined) return text;
  }
  return undefined;
}

/** A whole file's text, without its byte-order mark. Throws a `Refusal` rather than garble it. */
export function decodeFile(bytes: Uint8Array, hints: EncodingHints): string {
  const { charset, markLength } = detectEncoding(bytes, hints);
  const text = charset.decode(bytes.subarray(markLength));
  if (text !== undefined) return text;
  const refusal = invalidLine(bytes, charset);
  if (markLength === 0) throw refusal;
  throw new Refusal('damaged-file', `${refusal.message} Its byte-order mark rules out any other charset.`);
}

function invalidLine(bytes: Uint8Array, charset: Charset): WrongCharset {
  for (let start = 0, line = 1; ; line++) {
    const end = findLineEnd(bytes, start, charset);
    const content = bytes.subarray(start, end?.start);
    if (!end || charset.decode(content) === undefined) {
      return new WrongCharset(`Line ${line.toLocaleString('en-US')} is not valid ${displayName(charset)}.`, content);
    }
    start = end.end;
  }
}

export function displayName({ name }: Charset): string {
  return name.startsWith('utf-') ? name.toUpperCase() : name;
}
