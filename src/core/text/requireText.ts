import { LIMITS } from './limits';
import { Refusal } from './result';

export function requireText(text: unknown): string {
  if (typeof text !== 'string') throw new Refusal('invalid-input', 'The text must be a string.');
  if (text.length > LIMITS.conversionCharacters) {
    throw new Refusal('too-large', 'The text is above the limit of 50 Mi characters. Use Convert File for it.');
  }
  return text;
}
