import { readJson, tryReadJson } from './json/read';
import { jsonObject, jsonString, type JsonValue } from './json/value';
import { writeJson } from './json/write';
import { type Conversion, type Note, Refusal } from '../text/result';
import { type Span, textOf } from '../text/span';
import { splitAt } from '../url/split';
import { tryDecodeBase64 } from './base64';
import { UTF8 } from './charset';

const NOT_VERIFIED: Note = { code: 'signature-not-verified', message: 'The signature was not verified.' };

/** The parts between the dots: three of a signed token, five of an encrypted one. Undefined for any other shape. */
export function splitJwt(text: string): Span[] | undefined {
  const range = /^\s*(?:Bearer\s+)?([\w+/=-]+(?:\.[\w+/=-]*){1,4})\s*$/di.exec(text)?.indices?.[1];
  const parts = range && [...splitAt(text, { start: range[0], end: range[1] }, '.')];
  return parts?.length === 4 ? undefined : parts;
}

function partText(text: string, part: Span): string | undefined {
  const bytes = tryDecodeBase64(textOf(text, part));
  return bytes && UTF8.decode(bytes);
}

/** Whether the whole text is a token whose first part is a JSON object. Loads no library. */
export function looksLikeJwt(text: string): boolean {
  const [header, , signature] = splitJwt(text) ?? [];
  return !!header && !!signature && /^\s*\{\s*"[^]*\}$/.test(partText(text, header)?.trimEnd() ?? '');
}

export function decodeJwt(text: string): Conversion {
  const parts = splitJwt(text) ?? [];
  const [header, payload] = parts;
  if (!header || !payload) {
    throw new Refusal('invalid-jwt', 'Not a JWT: that is three Base64url parts with dots between them.');
  }
  const headerJson = tryReadJson(partText(text, header) ?? '');
  if (headerJson?.type !== 'object') {
    throw new Refusal('invalid-jwt', 'Not a JWT: its header is not a JSON object.', { offset: header.start });
  }
  if (parts.length === 5) {
    const message = 'This token is encrypted (JWE), so its payload cannot be read without the key.';
    throw new Refusal('encrypted-jwt', message, { offset: payload.start });
  }
  const members = new Map([
    ['header', headerJson],
    ['payload', payloadJson(text, payload)],
  ]);
  return { text: writeJson(jsonObject(members)), notes: [NOT_VERIFIED] };
}

/** A signed payload need not be JSON; any other text is given as a string. */
function payloadJson(text: string, part: Span): JsonValue {
  const payload = partText(text, part);
  const details = { offset: part.start };
  if (payload === undefined) throw new Refusal('invalid-jwt', "The token's payload is not Base64url text.", details);
  try {
    return readJson(payload);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.note.code === 'too-deep') throw new Refusal(error.note.code, error.message, details);
    return jsonString(payload);
  }
}
