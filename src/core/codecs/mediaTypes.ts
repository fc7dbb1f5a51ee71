import { UTF8 } from './charset';

export interface FileType {
  mediaType: string;
  /** Without the dot. */
  extension: string;
}

/** A media type, its extensions with the usual one first, and how its content starts when read as Latin-1. */
const TYPES: readonly (readonly [string, string, RegExp?])[] = [
  ['image/png', 'png', /^\x89PNG/],
  ['image/jpeg', 'jpg jpeg jfif', /^\xff\xd8\xff/],
  ['image/gif', 'gif', /^GIF8[79]a/],
  ['image/webp', 'webp', /^RIFF[^]{4}WEBP/],
  ['image/avif', 'avif', /^[^]{4}ftypavi[fs]/],
  ['image/heic', 'heic', /^[^]{4}ftyphei[cx]/],
  ['image/bmp', 'bmp', /^BM[^]{4}\0{4}/],
  ['image/tiff', 'tiff tif', /^(?:II\*\0|MM\0\*)/],
  ['image/x-icon', 'ico cur', /^\0\0[\x01\x02]\0[^\0]\0/],
  ['image/apng', 'apng'],
  ['image/jxl', 'jxl'],
  ['image/svg+xml', 'svg', /^\s*<svg[\s>]/],
  ['font/woff', 'woff', /^wOFF/],
  ['font/woff2', 'woff2', /^wOF2/],
  ['font/ttf', 'ttf', /^\0\x01\0\0\0/],
  ['font/otf', 'otf', /^OTTO\0/],
  ['application/vnd.ms-fontobject', 'eot'],
  ['audio/mpeg', 'mp3', /^ID3[\x02-\x04]/],
  ['audio/wav', 'wav', /^RIFF[^]{4}WAVE/],
  ['audio/ogg', 'ogg oga opus', /^OggS\0/],
  ['audio/flac', 'flac', /^fLaC/],
  ['audio/aac', 'aac'],
  ['audio/mp4', 'm4a', /^[^]{4}ftypM4A/],
  ['video/quicktime', 'mov', /^[^]{4}ftypqt/],
  ['video/mp4', 'mp4 m4v', /^\0[^]{3}ftyp/],
  ['video/webm', 'webm', /^\x1a\x45\xdf\xa3/],
  ['video/ogg', 'ogv'],
  ['model/gltf-binary', 'glb', /^glTF\x02/],
  ['application/pdf', 'pdf', /^%PDF-/],
  ['application/zip', 'zip', /^PK\x03\x04/],
  ['application/gzip', 'gz tgz', /^\x1f\x8b\x08/],
  ['application/x-tar', 'tar'],
  ['application/wasm', 'wasm', /^\0asm/],
  ['application/epub+zip', 'epub'],
  ['application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'docx'],
  ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', 'xlsx'],
  ['application/vnd.openxmlformats-officedocument.presentationml.presentation', 'pptx'],
  ['application/json', 'json map'],
  ['application/manifest+json', 'webmanifest'],
  ['application/xml', 'xml'],
  ['application/xhtml+xml', 'xhtml'],
  ['application/yaml', 'yaml yml'],
  ['text/html', 'html htm'],
  ['text/css', 'css'],
  ['text/javascript', 'js mjs cjs'],
  ['text/csv', 'csv'],
  ['text/markdown', 'md markdown'],
  ['text/calendar', 'ics'],
  ['text/vcard', 'vcf'],
  ['text/vtt', 'vtt'],
  ['text/plain', 'txt log'],
];

const UTF16_MARKS = new Map([
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
]);

function fileType(row: (typeof TYPES)[number] | undefined): FileType | undefined {
  return row && { mediaType: row[0], extension: row[1].split(' ', 1).join() };
}

export function typeOfContent(bytes: Uint8Array): FileType | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  return fileType(TYPES.find(([, , signature]) => signature?.test(start)));
}

export function typeNamed(mediaType: string): FileType | undefined {
  return fileType(TYPES.find(([name]) => name === mediaType));
}

/** The media type for a file's data URI. An image's content outranks its name, which is often wrong. */
export function mediaTypeOfFile(name: string, bytes: Uint8Array): string {
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '';
  const byName = TYPES.find(([, extensions]) => extensions.split(' ').includes(extension))?.[0];
  const byContent = typeOfContent(bytes)?.mediaType;
  const misnamedImage = byName?.startsWith('image/') && byName !== 'image/apng' && byContent?.startsWith('image/');
  const known = misnamedImage ? byContent : (byName ?? byContent);
  const utf16 = UTF16_MARKS.get(String.fromCharCode(...bytes.subarray(0, 2)));
  if (utf16 && /^text\/|json$|xml$|yaml$/.test(known ?? '')) return `${known};charset=${utf16}`;
  if (known !== undefined && !known.startsWith('text/')) return known;
  const text = UTF8.decode(bytes);
  if (text === undefined || text.includes('\0')) return known ?? 'application/octet-stream';
  // Without a charset, a browser reads text as Latin-1.
  return (known ?? 'text/plain') + (/[^\0-\x7f]/.test(text) ? ';charset=utf-8' : '');
}
