import { NAME_RUNS } from './names.generated';

/** What people call the ASCII characters whose Unicode names they would not search for. */
export const COMMON_NAMES: Readonly<Record<string, string>> = {
  '\0': 'NUL',
  '\n': 'newline, LF',
  '\r': 'CR',
  '"': 'double quote',
  '#': 'hash',
  "'": 'single quote',
  '*': 'star',
  '-': 'dash',
  '.': 'dot, period',
  '/': 'forward slash',
  '<': 'angle bracket',
  '>': 'angle bracket',
  '@': 'at sign',
  '\\': 'backslash',
  '^': 'caret',
  _: 'underscore',
  '`': 'backtick',
  '{': 'brace',
  '|': 'pipe',
  '}': 'brace',
};

let names: Map<string, string> | undefined;

/** The characters that have a name here, in order of code point. */
export function namedCharacters(): ReadonlyMap<string, string> {
  return (names ??= new Map(
    NAME_RUNS.flatMap(([first, run]) =>
      run.split(';').map((name, index) => [String.fromCodePoint(first + index), name]),
    ),
  ));
}

const SCRIPTS = 'Latin,Greek,Cyrillic,Han,Hiragana,Katakana,Hangul,Arabic,Hebrew,Thai,Devanagari,Bengali,Tamil';

const KINDS: readonly (readonly [property: string, kind: string])[] = [
  ['Extended_Pictographic', 'emoji or pictograph'],
  ['Lu', 'capital letter'],
  ['Ll', 'small letter'],
  ['L', 'character'],
  ['M', 'combining mark'],
  ['N', 'number'],
  ['P', 'punctuation'],
  ['Sc', 'currency sign'],
  ['S', 'symbol'],
  ['Cc', 'control character'],
  ['Cf', 'format character'],
  ['Co', 'private-use character'],
  ['Cs', 'half of a surrogate pair'],
];

/** Its name, or else what the runtime's Unicode properties say that it is: "Han character". */
export function nameOf(character: string): string {
  const name = namedCharacters().get(character);
  if (name) return name;
  const has = (property: string): boolean => new RegExp(`\\p{${property}}`, 'u').test(character);
  const kind = KINDS.find(([property]) => has(property))?.[1] ?? 'unassigned code point';
  const script = SCRIPTS.split(',').find((candidate) => has(`Script=${candidate}`));
  return script ? `${script} ${kind}` : kind.charAt(0).toUpperCase() + kind.slice(1);
}
