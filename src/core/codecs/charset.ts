import { charsetLabels, multiByteCharsets, singleByteCharsets } from '../libraries';
import { Refusal } from '../text/result';
import { codePointLabel, excerpt, refuseUnpairedSurrogate } from '../text/characters';

export interface Charset {
  /** The Encoding Standard's name, in lower case. */
  name: string;
  family: 'utf-8' | 'utf-16' | 'single-byte' | 'multi-byte' | 'iso-2022-jp';
  /** Refuses an unpaired surrogate, or a character that the charset lacks, with its offset. */
  encode(text: string): Uint8Array;
  /** Undefined unless all the bytes are valid. A byte-order mark is kept. */
  decode(bytes: Uint8Array): string | undefined;
  /** U+FFFD stands for invalid bytes. For probing only: the result must never reach the user. */
  decodeLoosely(bytes: Uint8Array): string;
}

const MULTI_BYTE = ['gbk', 'gb18030', 'big5', 'euc-jp', 'shift_jis', 'iso-2022-jp', 'euc-kr'];

/** Every charset of the Encoding Standard but `replacement`, which by design holds no text. */
export const CHARSET_NAMES: readonly string[] = [
  'utf-8',
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...MULTI_BYTE,
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...['koi8-r', 'koi8-u', 'ibm866', 'macintosh', 'x-mac-cyrillic', 'utf-16le', 'utf-16be', 'x-user-defined'],
];

export const UTF8 = unicodeCharset('utf-8', 'utf-8', (text) => new TextEncoder().encode(text));

const charsets = new Map<string, Charset>([['utf-8', UTF8]]);

/** The charset for any WHATWG label. UTF-8 loads no table. */
export function charsetFor(label = 'utf-8'): Charset {
  if (/^utf-?8$/i.test(label)) return UTF8;
  const name = /^utf-16[bl]e$/.test(label) ? label : charsetLabels().normalizeEncoding(label);
  if (name === null) {
    const message = `"${excerpt(label)}" is not a charset label. Examples: utf-8, windows-1251, shift_jis, gbk.`;
    throw new Refusal('invalid-option', message);
  }
  if (name === 'replacement') {
    throw new Refusal('invalid-option', `The Encoding Standard has no encoder or decoder for "${excerpt(label)}".`);
  }
  const charset =
    charsets.get(name) ??
    (name.startsWith('utf-16') ? unicodeCharset(name, 'utf-16', utf16Encoder(name)) : legacyCharset(name));
  charsets.set(name, charset);
  return charset;
}

function unicodeCharset(name: string, family: Charset['family'], encode: (text: string) => Uint8Array): Charset {
  const strict = new TextDecoder(name, { fatal: true, ignoreBOM: true });
  const loose = new TextDecoder(name, { ignoreBOM: true });
  return {
    name,
    family,
    encode(text) {
      refuseUnpairedSurrogate(text);
      return encode(text);
    },
    decode: (bytes) => unlessThrown(() => strict.decode(bytes)),
    decodeLoosely: (bytes) => loose.decode(bytes),
  };
}

function utf16Encoder(name: string): (text: string) => Uint8Array {
  return (text) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let index = 0; index < text.length; index++) {
      view.setUint16(index * 2, text.charCodeAt(index), name === 'utf-16le');
    }
    return new Uint8Array(view.buffer);
  };
}

function legacyCharset(name: string): Charset {
  const multiByte = MULTI_BYTE.includes(name);
  const encode = multiByte
    ? multiByteCharsets().createMultibyteEncoder(name)
    : singleByteCharsets().createSinglebyteEncoder(name);
  const decodeLoosely = multiByte
    ? multiByteCharsets().createMultibyteDecoder(name, true)
    : singleByteCharsets().createSinglebyteDecoder(name, true);
  return {
    name,
    family: name === 'iso-2022-jp' ? name : multiByte ? 'multi-byte' : 'single-byte',
    encode: (text) => unlessThrown(() => encode(text)) ?? refuseLackingCharacter(text, name, encode),
    decode(bytes) {
      const text = decodeLoosely(bytes);
      return text.includes('\ufffd') ? undefined : text;
    },
    decodeLoosely: (bytes) => decodeLoosely(bytes),
  };
}

function refuseLackingCharacter(text: string, name: string, encode: (text: string) => Uint8Array): never {
  refuseUnpairedSurrogate(text);
  const lacking = [...new Set(text)].find((character) => !unlessThrown(() => encode(character))) ?? text;
  const message = `${name} has no "${excerpt(lacking)}" (${codePointLabel(lacking)}).`;
  throw new Refusal('unencodable-character', message, { offset: text.indexOf(lacking) });
}

function unlessThrown<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
