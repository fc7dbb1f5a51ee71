import type { Span } from '../../text/span';

/** JSON as it was written: members keep their order and their repeats, and numbers their spelling. */
export type JsonValue<Extra = unknown> = Extra &
  (
    | { type: 'string'; value: string }
    | { type: 'number' | 'boolean' | 'null'; literal: string }
    | { type: 'array'; items: JsonValue<Extra>[] }
    | { type: 'object'; members: JsonMember<Extra>[] }
  );

export interface JsonMember<Extra = unknown> {
  name: string;
  value: JsonValue<Extra>;
}

/** A value with its place in the text that it was read from. A string's span includes its quotes. */
export type JsonNode = JsonValue<Span>;

export const JSON_NULL: JsonValue = { type: 'null', literal: 'null' };

export function jsonString(value: string): JsonValue {
  return { type: 'string', value };
}

export function jsonObject(entries: Iterable<readonly [string, JsonValue]>): JsonValue {
  return { type: 'object', members: Array.from(entries, ([name, value]) => ({ name, value })) };
}
