import { Refusal } from '../text/result';
import { excerpt } from '../text/characters';

export interface Base64Style {
  urlSafe: boolean;
  padded: boolean;
}

const CHUNK_BYTES = 3 * 4096;

export function encodeBase64(bytes: Uint8Array, { urlSafe, padded }: Base64Style): string {
  let encoded = '';
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const chunk = btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + CHUNK_BYTES)) as string);
    const spelt = urlSafe ? chunk.replaceAll('+', '-').replaceAll('/', '_') : chunk;
    encoded += padded ? spelt : spelt.replace(/=+$/, '');
  }
  return encoded;
}

/** Reads either alphabet, with or without padding, skipping white space. Refuses anything else with its offset. */
export function decodeBase64(text: string): Uint8Array {
  const problem = findProblem(text);
  if (problem) throw new Refusal('invalid-base64', `Not Base64: ${problem.cause}.`, problem.details);
  return bytesOf(text);
}

/** Undefined where `decodeBase64` would refuse. */
export function tryDecodeBase64(text: string): Uint8Array | undefined {
  return findProblem(text) ? undefined : bytesOf(text);
}

function digitsOf(text: string): string {
  return text.replace(/[= \t\r\n]+/g, '');
}

function bytesOf(text: string): Uint8Array {
  const binary = atob(digitsOf(text).replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function findProblem(text: string): { cause: string; details: { offset: number; suggestion?: string } } | undefined {
  const stray = /[^\w+/= \t\r\n-]/u.exec(text);
  if (stray) {
    const details = { offset: stray.index, ...(stray[0] === '%' && { suggestion: 'decodeComponent' }) };
    return { cause: `"${excerpt(stray[0])}" is in neither alphabet`, details };
  }
  const [standard, urlSafe] = [text.search(/[+/]/), text.search(/[-_]/)];
  if (standard >= 0 && urlSafe >= 0) {
    return { cause: 'it mixes the standard and the URL alphabet', details: { offset: Math.max(standard, urlSafe) } };
  }
  const padding = text.indexOf('=');
  if (padding >= 0 && digitsOf(text.slice(padding)) !== '') {
    return { cause: 'it goes on after the padding', details: { offset: padding } };
  }
  const digitCount = digitsOf(text).length;
  if (padding >= 0 && digitCount === 0) return { cause: 'it is only padding', details: { offset: padding } };
  if (digitCount % 4 === 1) {
    const offset = (padding < 0 ? text : text.slice(0, padding)).trimEnd().length - 1;
    return { cause: 'its last character is only part of a byte, so it may be cut short', details: { offset } };
  }
  return undefined;
}
