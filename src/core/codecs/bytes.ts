import { Refusal } from '../text/result';
import { unlessRefused } from '../text/unlessRefused';
import { decodeBase64 } from './base64';
import { type Charset, charsetFor, UTF8 } from './charset';
import { dataUriBytes, splitDataUri } from './dataUri';
import { decodeHex } from './hex';
import { type FileType, typeNamed, typeOfContent } from './mediaTypes';
import { percentDecode } from './percentDecode';

export interface EncodedBytes extends Partial<FileType> {
  bytes: Uint8Array;
  /** The label that a `data:` URI declares. */
  charset?: string;
}

export function base64Bytes(text: string): EncodedBytes {
  const uri = splitDataUri(text);
  if (!uri) return typed(decodeBase64(text));
  const { mediaType, charset } = uri;
  const content = typed(dataUriBytes(text, uri));
  const vague = mediaType === 'text/plain' || mediaType === 'application/octet-stream';
  return vague ? { ...content, charset } : { ...content, mediaType, ...typeNamed(mediaType), charset };
}

export function hexBytes(text: string): EncodedBytes {
  return typed(decodeHex(text));
}

/** The bytes that a `data:` URI, hex or Base64 stands for. Text that could be either of the last two is hex. */
export function encodedBytes(text: string): EncodedBytes {
  if (splitDataUri(text)) return base64Bytes(text);
  return unlessRefused(() => hexBytes(text)) ?? base64Bytes(percentDecode(text).text);
}

function typed(bytes: Uint8Array): EncodedBytes {
  return { bytes, ...typeOfContent(bytes) };
}

/** Such as `1,024 bytes of image/png`. */
export function describeBytes({ bytes, mediaType }: EncodedBytes, unreadBytes = 0): string {
  const length = bytes.length + unreadBytes;
  return `${length.toLocaleString('en-US')} ${length === 1 ? 'byte' : 'bytes'}${mediaType ? ` of ${mediaType}` : ''}`;
}

/** The charset that some text declares, unless the label is not one. */
export function declaredCharset(label: string | undefined): Charset | undefined {
  return label === undefined ? undefined : unlessRefused(() => charsetFor(label));
}

/** Refuses with `not-text` bytes that are not valid in the charset, and for a document also those with a NUL. */
export function textOfBytes(content: EncodedBytes, chosen: Charset, forDocument: boolean): string {
  const charset = chosen === UTF8 ? (declaredCharset(content.charset) ?? UTF8) : chosen;
  const text = charset.decode(content.bytes);
  if (text !== undefined && !(forDocument && text.includes('\0'))) return text;
  const wanted = text === undefined ? `${charset === UTF8 ? 'UTF-8' : charset.name} text` : 'text';
  throw new Refusal('not-text', `The result is not ${wanted}: it is ${describeBytes(content)}.`);
}

const DUMP_WIDTH = 16;

/** Offsets, hex and ASCII side by side, sixteen bytes a line. */
export function hexDump(bytes: Uint8Array): string {
  let dump = '';
  for (let start = 0; start < bytes.length; start += DUMP_WIDTH) {
    const row = Array.from(bytes.subarray(start, start + DUMP_WIDTH));
    const hex = row.map((byte) => byte.toString(16).padStart(2, '0')).join(' ');
    const ascii = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    dump += `${start.toString(16).padStart(8, '0')}  ${hex.padEnd(DUMP_WIDTH * 3)} ${ascii}\n`;
  }
  return dump;
}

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
