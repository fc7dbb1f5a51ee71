import { JSON_NULL, jsonString, type JsonValue } from '../../codecs/json/value';
import type { QueryStyle } from './style';

/** A value as the JSON type that `types` or the parse options ask for, if it is one. Null is a name without `=`. */
export function typedValue(value: string | null, type: string | undefined, style: QueryStyle): JsonValue {
  if (value === null) return type === 'boolean' ? jsonBoolean(true) : JSON_NULL;
  if (type === 'string') return jsonString(value);
  if (type === 'boolean' && (value === '1' || value === '0')) return jsonBoolean(value === '1');
  if ((type === 'boolean' || style.parseBooleans) && /^(?:true|false)$/i.test(value)) {
    return jsonBoolean(value.toLowerCase() === 'true');
  }
  const literal = type === 'number' || style.parseNumbers ? exactNumber(value) : undefined;
  return literal === undefined ? jsonString(value) : { type: 'number', literal };
}

/** A type such as `number[]` makes an array of one value, unless the array style is `none`. */
export function loneValue(value: string | null, type: string | undefined, style: QueryStyle): JsonValue {
  const itemType = type?.endsWith('[]') && style.arrayFormat !== 'none' ? type.slice(0, -2) : undefined;
  const item = typedValue(value, itemType ?? type, style);
  return item.type === itemType ? { type: 'array', items: [item] } : item;
}

function jsonBoolean(value: boolean): JsonValue {
  return { type: 'boolean', literal: String(value) };
}

/** The JSON number that a text spells, unless a reader of that JSON would lose a digit of it. */
function exactNumber(text: string): string | undefined {
  const literal = text.replace(/^(-?)\./, '$10.');
  if (!/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(literal)) return undefined;
  const value = Number(literal);
  const survives = Number.isFinite(value) && significantDigits(value.toExponential()) === significantDigits(literal);
  return survives ? literal : undefined;
}

function significantDigits(literal: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(literal.replace(/e.*|\./gi, ''))?.[0] ?? '';
}
