import { urlStandard } from '../libraries';
import type { Note } from '../result';
import { rejectionOf } from './rejection';
import { missingScheme } from './scheme';

/**
 * Why the URL Standard rejects a text, in plain words; undefined if it accepts it. The code is `invalid-url`, with an
 * offset into the text, or `invalid-base` for a fault of the base.
 */
export function whyInvalid(text: string, base?: string): Note | undefined {
  const baseFault = base === undefined ? undefined : rejectionOf(base);
  if (baseFault) return { code: 'invalid-base', message: `The base URL is not valid. ${baseFault.message}` };
  const fault = rejectionOf(text, base === undefined ? undefined : (urlStandard().parseURL(base) ?? undefined));
  return fault && (missingScheme(text.trim()) || /password|brackets/.test(fault.message))
    ? { ...fault, suggestion: 'repair' }
    : fault;
}
