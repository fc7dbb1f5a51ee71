import { keeping, percentEncode, STRICT } from '../codecs/percentEncode';
import type { JsonValue } from '../codecs/json/value';
import { uriTemplate } from '../libraries';
import { SURE_PLACEHOLDERS } from './placeholders';
import { readMembers } from './query/fromJson';
import { addNote, type Conversion, type Note, Refusal } from '../text/result';
import { excerpt, refuseUnpairedSurrogate } from '../text/characters';

type Variables = Readonly<Record<string, unknown>>;
type Value = string | string[] | Record<string, string>;

interface Expression {
  operator: string;
  variables: { name: string; hasPrefix: boolean }[];
}

// A literal comes in short pieces, since one replacement with millions of matches is slower than many small ones.
const EXPRESSION_OR_LITERAL = /\{[^{}]*\}|(?:%[0-9A-Fa-f]{2}|[^{}]){1,4096}|[{}]/gu;
const VARIABLE = /^([\w.%]+)(?:(:[1-9]\d{0,3})|\*)?$/;
const ALLOWED = keeping("-._~:/?#[]@!$&'()*+,;=%\r\n");

/** Undefined unless it is an expression by the grammar of RFC 6570. */
function readExpression(piece: string): Expression | undefined {
  const [, operator = '', list] = /^\{([+#./;?&]?)([^]*)\}$/.exec(piece) ?? [];
  const variables: Expression['variables'] = [];
  for (const written of list?.split(',') ?? ['']) {
    const [, name, prefix] = VARIABLE.exec(written) ?? [];
    if (name === undefined || /^\.|\.\.|\.$|%(?![0-9A-Fa-f]{2})/.test(name)) return undefined;
    variables.push({ name, hasPrefix: prefix !== undefined });
  }
  return { operator, variables };
}

/** The names in a template's well-formed expressions, each once, in written order. */
export function templateVariables(text: string): string[] {
  const expressions = text.match(SURE_PLACEHOLDERS) ?? [];
  return [...new Set(expressions.flatMap((piece) => readExpression(piece)?.variables.map(({ name }) => name) ?? []))];
}

/** The `variables` option for pasted JSON. Numbers become strings, so that a long one keeps its digits. */
export function variablesFromJson(text: string): Variables {
  const plain = (value: JsonValue): unknown => {
    if (value.type === 'object') return Object.fromEntries(value.members.map((m) => [m.name, plain(m.value)]));
    if (value.type === 'array') return value.items.map(plain);
    return value.type === 'string' ? value.value : value.type === 'null' ? null : value.literal;
  };
  return plain({ type: 'object', members: readMembers(text, '{"id": 7}') }) as Variables;
}

export function expandTemplate(template: string, variables: Variables): Conversion {
  refuseUnpairedSurrogate(template);
  const notes: Note[] = [];
  const text = template.replace(EXPRESSION_OR_LITERAL, (piece, offset: number) => {
    if (!/^[{}]/.test(piece)) return percentEncode(piece.replace(/%(?![0-9A-Fa-f]{2})/g, '%25'), ALLOWED);
    const expression = readExpression(piece);
    if (!expression) throw new Refusal('invalid-template', syntaxFault(piece, template[offset + 1]), { offset });
    if (template[offset - 1] === '$') {
      addNote(notes, { code: 'literal-dollar', message: 'In a URI template, the $ before { is plain text.', offset });
    }

    const keepsReserved = expression.operator === '+' || expression.operator === '#';
    const values = Object.create(null) as Record<string, Value | undefined>;
    for (const { name, hasPrefix } of expression.variables) {
      const given = Object.hasOwn(variables, name) ? variables[name] : undefined;
      const value = (values[name] = checkedValue(name, given, keepsReserved ? hidePercents : (same) => same));
      if (hasPrefix && typeof value === 'object') {
        const message = `"${excerpt(name)}" is a list or an object, so a length such as :3 cannot apply to it.`;
        throw new Refusal('invalid-template', message, { offset });
      }
      if (given === undefined) {
        const message = `"${excerpt(name)}" has no value, so it was left out.`;
        addNote(notes, { code: 'undefined-variable', message, offset });
      }
    }
    // The library leaves some characters raw that the RFC has escaped: '()* anywhere, and "<> and the like after + and #.
    const expanded = uriTemplate().StdUriTemplate.expand(piece, values);
    return keepsReserved
      ? percentEncode(restorePercents(expanded), ALLOWED).replace(/[\r\n]/g, encodeURIComponent)
      : expanded.replace(/['()*]/g, (character) => percentEncode(character, STRICT));
  });
  if (!template.includes('{')) notes.push({ code: 'no-expression', message: 'There is no {name} to fill in.' });
  return { text, notes };
}

// After + and #, the library drops characters near a lone % and encodes %C3%A9 again, so it is shown NUL instead.
function hidePercents(value: string): string {
  return value.replaceAll('\0', '%00').replaceAll('%', '\0');
}

function restorePercents(expanded: string): string {
  return expanded.replace(/\0(?![0-9A-Fa-f]{2})/g, '%25').replaceAll('\0', '%');
}

function syntaxFault(piece: string, second: string | undefined): string {
  if (piece === '{' && second === '{') return 'A URI template has single braces: write {name}, not {{name}}.';
  if (piece === '{') return 'A { has no } to close it.';
  if (piece === '}') return 'A } has no { before it.';
  return `${excerpt(piece)} is not an RFC 6570 expression, such as {id}, {?a,b}, {/path*} or {name:3}. A name holds only letters, digits, _ and dots.`;
}

function checkedValue(name: string, given: unknown, prepare: (text: string) => string): Value | undefined {
  const isDefined = (value: unknown): boolean => value !== undefined && value !== null;
  const text = (value: unknown): string => {
    const isScalar = ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
    if (isScalar && String(value).isWellFormed()) return prepare(String(value));
    const fault = isScalar ? 'holds half of a surrogate pair' : 'must be a text, a number, or a flat list or object';
    throw new Refusal('invalid-option', `The variable "${excerpt(name)}" ${fault}.`);
  };
  if (!isDefined(given)) return undefined;
  if (Array.isArray(given)) return given.filter(isDefined).map(text);
  if (typeof given !== 'object') return text(given);
  const entries = Object.entries(given as object).filter(([, value]) => isDefined(value));
  return Object.fromEntries(entries.map(([key, value]) => [text(key), text(value)]));
}
