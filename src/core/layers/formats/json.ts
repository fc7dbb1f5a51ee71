import { readJson } from '../../codecs/json/read';
import type { JsonNode } from '../../codecs/json/value';
import { writeJsonString } from '../../codecs/json/write';
import { Refusal } from '../../text/result';
import { excerpt } from '../../text/characters';
import type { Edit } from '../../text/span';
import type { Opener, Part } from '../layer';
import { allOf, type Escaping, habitsOf, isNonAscii, readEscaped, readVerbatim } from '../reading';

const ESCAPE = /\\(?:ud[89ab][\da-f]{2}\\ud[c-f][\da-f]{2}|u[\da-f]{4}|[^])/gi;
const VALID_ESCAPE = /^\\(?:["\\/bfnrt]$|u[\dA-Fa-f]{4}(?:$|\\u))/;
const SCALAR = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

function unescapeOne(escape: string): string {
  return VALID_ESCAPE.test(escape) ? (JSON.parse(`"${escape}"`) as string) : escape;
}

function* jsonEscapes(written: string): Generator<Edit> {
  for (const { 0: escape, index } of written.matchAll(ESCAPE)) {
    const text = unescapeOne(escape);
    if (text !== escape) yield { start: index, end: index + escape.length, text };
  }
}

/** One encoder wrote the whole of `surroundings`, so its habits hold for each string in it. */
function jsonEscaping(surroundings: string): Escaping {
  return {
    decode: (written) => written.replace(ESCAPE, unescapeOne),
    escapes: jsonEscapes,
    encoderLike(written) {
      const own = habitsOf(written, jsonEscapes(written));
      const spellings = new Map([...habitsOf(surroundings, jsonEscapes(surroundings)).spellings, ...own.spellings]);
      const escapesNonAscii = [...spellings.keys()].some(isNonAscii) && !isNonAscii(own.bare);
      const upperCase = /\\u\d{0,3}[A-F]/.test(surroundings);
      const spell = (unit: string): string => {
        const digits = unit.charCodeAt(0).toString(16).padStart(4, '0');
        return `\\u${upperCase ? digits.toUpperCase() : digits}`;
      };
      return (text) =>
        text.replace(/[^A-Za-z0-9 ]/gu, (character) => {
          const plain = writeJsonString(character).slice(1, -1);
          if (plain === character && own.bare.includes(character) && !own.spellings.has(character)) return character;
          return spellings.get(character) ?? (escapesNonAscii ? plain.replace(/[^\0-\x7f]/g, spell) : plain);
        });
    },
  };
}

/** Each string and each other scalar, labelled with its path. */
export const openJson: Opener = ({ text }) => {
  if (!/^\s*(?:\{\s*"|\[\s*[[{"\dtfn-]|")/.test(text) || !/[\]}"]/.test(text.trimEnd().slice(-1))) return undefined;
  try {
    return scalars(text, readJson(text), '');
  } catch (error) {
    if (error instanceof Refusal && error.note.code === 'invalid-json') return undefined;
    throw error;
  }
};

function* scalars(text: string, node: JsonNode, path: string): Generator<Part> {
  const label = excerpt(path) || 'JSON string';
  if (node.type === 'array') {
    for (const [index, item] of node.items.entries()) yield* scalars(text, item, `${path}[${index}]`);
  } else if (node.type === 'object') {
    for (const { name, value } of node.members) yield* scalars(text, value, path ? `${path}.${name}` : name);
  } else if (node.type === 'string') {
    const content = { start: node.start + 1, end: node.end - 1 };
    yield { kind: 'json-string', label, ...readEscaped(text, content, jsonEscaping(text)) };
  } else {
    const write = (changed: string): string => (SCALAR.test(changed) ? changed : writeJsonString(changed));
    const reading = readVerbatim(text, { start: node.start, end: node.end });
    yield { kind: 'json-value', label, ...reading, write };
  }
}

export function jsonEscapesPart(text: string): Part {
  return { kind: 'json-escapes', label: 'JSON escapes', ...readEscaped(text, allOf(text), jsonEscaping(text)) };
}

/** The inside of a JSON string without its quotes. `\n` and `\t` alone prove nothing: Windows paths have them. */
export const openJsonEscapes: Opener = ({ text }) => {
  if (!/\\(?:[/"]|u[\dA-Fa-f]{4})/.test(text)) return undefined;
  // JSON in an HTML attribute has no bare quote either.
  if (/&(?:quot|#34|#x22);/.test(text) && !text.includes('\\"')) return undefined;
  const rest = text.replace(ESCAPE, (escape) => (VALID_ESCAPE.test(escape) ? '' : escape));
  return /["\\\0-\x1f]/.test(rest) ? undefined : [jsonEscapesPart(text)];
};
