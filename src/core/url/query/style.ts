import { Refusal } from '../../text/result';
import { excerpt } from '../../text/characters';

export const ARRAY_FORMATS = [
  'none',
  'bracket',
  'index',
  'comma',
  'separator',
  'bracket-separator',
  'colon-list-separator',
] as const;

const VALUE_TYPES = ['string', 'number', 'boolean', 'string[]', 'number[]'];

/** How a query stands for JSON. The names and their meanings are those of the query-string package and of Node. */
export interface QueryStyle {
  arrayFormat: (typeof ARRAY_FORMATS)[number];
  arrayFormatSeparator: string;
  sort: boolean;
  parseNumbers: boolean;
  parseBooleans: boolean;
  types?: Readonly<Record<string, unknown>>;
  skipNull: boolean;
  skipEmptyString: boolean;
  separator: string;
  equals: string;
  nested: boolean;
  charset: string;
}

export const PLAIN_STYLE: Readonly<QueryStyle> = {
  arrayFormat: 'none',
  arrayFormatSeparator: ',',
  sort: false,
  parseNumbers: false,
  parseBooleans: false,
  skipNull: false,
  skipEmptyString: false,
  separator: '&',
  equals: '=',
  nested: false,
  charset: 'utf-8',
};

/** True if an array is one parameter, with `arrayFormatSeparator` between its items. */
export function joinsItems({ arrayFormat }: QueryStyle): boolean {
  return arrayFormat === 'comma' || arrayFormat === 'separator' || arrayFormat === 'bracket-separator';
}

export function checkStyle(style: QueryStyle): void {
  const fault = faultOf(style);
  if (fault) throw new Refusal('invalid-option', fault);
}

function faultOf(style: QueryStyle): string | undefined {
  const { arrayFormatSeparator, separator, equals, types = {} } = style;
  if (arrayFormatSeparator.length !== 1) return 'The option "arrayFormatSeparator" must be one character.';
  if (separator === '' || equals === '') return 'The options "separator" and "equals" cannot be empty.';
  if (equals.includes(separator)) return 'The options "separator" and "equals" must differ.';
  if (joinsItems(style) && arrayFormatSeparator === separator) {
    return 'The options "separator" and "arrayFormatSeparator" must differ.';
  }
  const name = Object.keys(types).find((key) => !VALUE_TYPES.includes(types[key] as string));
  return name === undefined ? undefined : `The type of "${excerpt(name)}" must be one of: ${VALUE_TYPES.join(', ')}.`;
}

/** The order of `URLSearchParams.sort`: by UTF-16 units. */
export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}
