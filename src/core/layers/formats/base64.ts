import { type Base64Style, encodeBase64, tryDecodeBase64 } from '../../codecs/base64';
import { type Charset, UTF8 } from '../../codecs/charset';
import { looksLikeBase64Text } from '../../codecs/recognise';
import { type Span, textOf } from '../../text/span';
import { inflate } from '../../codecs/compression';
import type { Opener, Opening, Part, Reading } from '../layer';

export const STANDARD: Base64Style = { urlSafe: false, padded: true };
export const FOR_URLS: Base64Style = { urlSafe: true, padded: false };

/** The digits, after an HTTP credential's scheme, a prefix that names the encoding, or Bing's `a1`. */
const DIGITS =
  /^\s*(?:(?:Authorization: *)?(?:Basic|Bearer) +|(?:base64|pako):|a1(?=aHR0c))?([\w+/-][\w+/= \t\r\n-]*)$/di;
const SHORTEST_COMPRESSED = 12;

export const openBase64: Opener = ({ text, kind, label }, opening) => {
  const start = DIGITS.exec(text)?.indices?.[1]?.[0];
  if (start === undefined) return undefined;
  const span = { start, end: text.trimEnd().length };
  const isSaml = /^SAMLRe/.test(label);
  const usual = /^(?:query-|segment|fragment)/.test(kind) && !isSaml ? FOR_URLS : STANDARD;
  const written = textOf(text, span);
  // Base64 that went into a query unescaped has had each + read as a space.
  const lostPluses = kind === 'query-value' && written.length >= 16 && written.includes(' ') && !written.includes('\n');
  const digits = lostPluses ? written.replaceAll(' ', '+') : written;
  const isText = looksLikeBase64Text(digits);
  const mayBeCompressed = isSaml || (digits.length >= SHORTEST_COMPRESSED && !/[\w+/][ \t]|^[\da-f-]+$/i.test(digits));
  const bytes = isText || mayBeCompressed ? tryDecodeBase64(digits) : undefined;
  if (!bytes) return undefined;

  const found = { digits, bytes, span, usual, fixedAlphabet: isSaml };
  const part = (isText ? textPart(found, UTF8) : undefined) ?? compressedPart(found, opening);
  if (!part) return undefined;
  return [lostPluses ? { ...part, write: (changed) => part.write(changed).replaceAll('+', ' ') } : part];
};

/** Base64 as it stands in a text. */
export interface FoundBase64 {
  digits: string;
  bytes: Uint8Array;
  span: Span;
  /** The style to write where the digits do not show one. */
  usual: Base64Style;
  /** Set where a standard fixes the alphabet, so that the padding says nothing of it. */
  fixedAlphabet?: boolean;
}

/** Undefined unless the bytes are valid in the charset. */
export function textPart(found: FoundBase64, charset: Charset): Part | undefined {
  const text = charset.decode(found.bytes);
  if (text === undefined) return undefined;
  const locate: Reading['locate'] = (offset) => {
    const digitCount = found.digits.slice(0, offset).replace(/\s+/g, '').length;
    const before = charset.decodeLoosely(found.bytes.subarray(0, Math.floor((digitCount * 3) / 4)));
    return before.replace(/\ufffd$/, '').length;
  };
  const write = (changed: string): string => encodeLike(found, charset.encode(changed));
  return { kind: 'base64', label: nameOf(found), text, span: found.span, decoded: true, write, locate };
}

/** Compressed bytes are no text to show, so the Base64 and the compression inside it make one layer. */
export function compressedPart(found: FoundBase64, opening: Opening): Part | undefined {
  const inflated = inflate(found.bytes, opening);
  return (
    inflated && {
      kind: inflated.format,
      label: `${nameOf(found)} + ${inflated.format}`,
      text: inflated.text,
      span: found.span,
      decoded: true,
      write: (changed) => encodeLike(found, inflated.compress(UTF8.encode(changed))),
      locate: () => undefined,
    }
  );
}

function nameOf(found: FoundBase64): string {
  return /[-_]/.test(found.digits) || (styleOf(found).urlSafe && isUnpadded(found)) ? 'Base64url' : 'Base64';
}

function isUnpadded({ digits, bytes }: FoundBase64): boolean {
  return bytes.length % 3 !== 0 && !digits.endsWith('=');
}

/** Alphabet and padding go together, so either tells of the other where that does not show. */
function styleOf(found: FoundBase64): Base64Style {
  const urlSafe = /[-_]/.test(found.digits) ? true : /[+/\n]/.test(found.digits) ? false : undefined;
  const padded = found.digits.endsWith('=') ? true : isUnpadded(found) ? false : undefined;
  return {
    urlSafe: urlSafe ?? (padded === undefined || found.fixedAlphabet ? found.usual.urlSafe : !padded),
    padded: padded ?? (urlSafe === undefined ? found.usual.padded : !urlSafe),
  };
}

function encodeLike(found: FoundBase64, bytes: Uint8Array): string {
  const digits = encodeBase64(bytes, styleOf(found));
  const [, firstLine, lineBreak] = /^(\S+)(\s*\n\s*)\S/.exec(found.digits.slice(0, 1024)) ?? [];
  if (!firstLine || !lineBreak) return digits;
  return digits.replace(new RegExp(`.{${firstLine.length}}(?=.)`, 'g'), (line) => line + lineBreak);
}
