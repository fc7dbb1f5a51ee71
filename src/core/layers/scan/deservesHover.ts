import { anyOf } from '../../text/patterns';
import { HOLE_WORD } from '../../url/placeholders';
import { holdsBase64Text } from '../formats/base64';
import { urlHoldsEscapes } from './looksEncoded';
import type { Token } from './token';
import { PUNYCODE_HOST } from './tokens';

/** Base64 of a JSON object or of a URL, and Proofpoint's own escapes. */
const ENCODED_INSIDE = /[=/#.](?:eyJ[\w+/-]{6}|(?:a1)?aHR0c[\w+/-]{10}|https?-3A__)|\/v3\/__https?:/;
const TEMPLATE = /[$#]?\{(?!\\?")|%s|\.\.\.|[[(]|<[^<]*(?<!\/>)$/;
const END_OF_PATTERN = /\/[gi]*(?:$|\.\w+\()/;
const DATA_STAND_IN = anyOf([HOLE_WORD, TEMPLATE, END_OF_PATTERN]).source;
const HAS_DATA = new RegExp(`^[^,]*,(?!${DATA_STAND_IN}).`);

/** Whether there is anything to decode in a token. A plain URL has nothing. */
export function deservesHover(kind: Token['kind'], text: string): boolean {
  if (kind !== 'url') return true;
  if (/^data:/i.test(text)) return HAS_DATA.test(text);
  return (
    urlHoldsEscapes(text) ||
    ENCODED_INSIDE.test(text) ||
    holdsBase64Text(text) ||
    (text.includes('xn--') && PUNYCODE_HOST.test(text.slice(0, 400).replaceAll('\\', '')))
  );
}
