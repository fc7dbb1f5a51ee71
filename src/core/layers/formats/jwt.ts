import { tryDecodeBase64 } from '../../codecs/base64';
import { UTF8 } from '../../codecs/charset';
import { looksLikeJwt, splitJwt } from '../../codecs/jwt';
import { type Span, textOf } from '../../text/span';
import type { Opener, Opening, Part } from '../layer';
import { readVerbatim } from '../reading';
import { compressedPart, FOR_URLS, textPart } from './base64';

const SIGNATURE_RULE = { pattern: /^[\w-]*$/, message: "A JWT's signature is written in Base64url." };

export const openJwt: Opener = ({ text }, opening) => {
  const [header, payload, signature, ...encrypted] = (looksLikeJwt(text) && splitJwt(text)) || [];
  if (!header || !payload || !signature) return undefined;
  const isEncrypted = encrypted.length > 0;
  const isSigned = isEncrypted || signature.start < signature.end;
  const read = (span: Span, naming: Pick<Part, 'kind' | 'label' | 'detail'>): Part[] => {
    const part = readSection(text, span, opening);
    return part ? [{ ...part, ...naming, ...(isSigned && { signedAs: 'JWT' }) }] : [];
  };
  if (isEncrypted) return read(header, { kind: 'jwt-header', label: 'JWE header', detail: 'the payload is encrypted' });
  const parts = [
    ...read(header, { kind: 'jwt-header', label: 'JWT header' }),
    ...read(payload, { kind: 'jwt-payload', label: 'JWT payload' }),
  ];
  const reading = readVerbatim(text, signature, SIGNATURE_RULE);
  if (isSigned) parts.push({ kind: 'jwt-signature', label: 'JWT signature', detail: 'not verified', ...reading });
  return parts;
};

function readSection(text: string, span: Span, opening: Opening): Part | undefined {
  const digits = textOf(text, span);
  const bytes = tryDecodeBase64(digits);
  const found = bytes && { digits, bytes, span, usual: FOR_URLS, fixedAlphabet: true };
  return found && (textPart(found, UTF8) ?? compressedPart(found, opening));
}

const TIME_CLAIMS = ['exp', 'iat', 'nbf', 'auth_time', 'updated_at'];

/** The date that a claim stands for, if it is one of the times. */
export function claimDate(name: string, literal: string): string | undefined {
  const date = new Date(Number(literal) * 1000);
  const isTime = TIME_CLAIMS.includes(name) && /^\d/.test(literal) && date.getUTCFullYear() < 10_000;
  return isTime ? date.toISOString().replace('.000', '') : undefined;
}
