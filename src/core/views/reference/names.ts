import { invisibleName } from '../../text/characters';

// Unicode's names for runs of code points, by the first of each. Letters with accents are derived, below.
const RUNS: readonly (readonly [first: number, names: string])[] = [
  [0x21, 'Exclamation mark,Quotation mark,Number sign,Dollar sign,Percent sign,Ampersand,Apostrophe'],
  [0x28, 'Left parenthesis,Right parenthesis,Asterisk,Plus sign,Comma,Hyphen-minus,Full stop,Solidus'],
  [0x3a, 'Colon,Semicolon,Less-than sign,Equals sign,Greater-than sign,Question mark,Commercial at'],
  [0x5b, 'Left square bracket,Reverse solidus,Right square bracket,Circumflex accent,Low line,Grave accent'],
  [0x7b, 'Left curly bracket,Vertical line,Right curly bracket,Tilde'],
  [0xa1, 'Inverted exclamation mark,Cent sign,Pound sign,Currency sign,Yen sign,Broken bar,Section sign,Diaeresis'],
  [0xa9, 'Copyright sign,Feminine ordinal indicator,Left-pointing double angle quotation mark,Not sign'],
  [0xae, 'Registered sign,Macron,Degree sign,Plus-minus sign,Superscript two,Superscript three,Acute accent'],
  [0xb5, 'Micro sign,Pilcrow sign,Middle dot,Cedilla,Superscript one,Masculine ordinal indicator'],
  [0xbb, 'Right-pointing double angle quotation mark,Vulgar fraction one quarter,Vulgar fraction one half'],
  [0xbe, 'Vulgar fraction three quarters,Inverted question mark'],
  [0xc6, 'Latin capital letter AE'],
  [0xd0, 'Latin capital letter eth'],
  [0xd7, 'Multiplication sign,Latin capital letter O with stroke'],
  [0xde, 'Latin capital letter thorn,Latin small letter sharp s'],
  [0xe6, 'Latin small letter ae'],
  [0xf0, 'Latin small letter eth'],
  [0xf7, 'Division sign,Latin small letter o with stroke'],
  [0xfe, 'Latin small letter thorn'],
  [0x131, 'Latin small letter dotless i'],
  [0x141, 'Latin capital letter L with stroke,Latin small letter l with stroke'],
  [0x152, 'Latin capital ligature OE,Latin small ligature oe'],
  [0x2010, 'Hyphen,Non-breaking hyphen,Figure dash,En dash,Em dash,Horizontal bar'],
  [0x2018, 'Left single quotation mark,Right single quotation mark,Single low-9 quotation mark'],
  [0x201c, 'Left double quotation mark,Right double quotation mark,Double low-9 quotation mark'],
  [0x2020, 'Dagger,Double dagger,Bullet'],
  [0x2026, 'Horizontal ellipsis'],
  [0x2030, 'Per mille sign,Per ten thousand sign,Prime,Double prime'],
  [0x2044, 'Fraction slash'],
  [0x20a9, 'Won sign,New sheqel sign,Dong sign,Euro sign'],
  [0x20b9, 'Indian rupee sign,Turkish lira sign'],
  [0x20bd, 'Ruble sign,Lari sign,Bitcoin sign'],
  [0x2116, 'Numero sign'],
  [0x2122, 'Trade mark sign'],
  [0x2190, 'Leftwards arrow,Upwards arrow,Rightwards arrow,Downwards arrow,Left right arrow'],
  [0x2212, 'Minus sign,Minus-or-plus sign,Dot plus,Division slash'],
  [0x221e, 'Infinity'],
  [0x2260, 'Not equal to,Identical to,Not identical to,Strictly equivalent to,Less-than or equal to'],
  [0x2265, 'Greater-than or equal to'],
  [0x2603, 'Snowman,Comet,Black star,White star'],
  [0x2615, 'Hot beverage'],
  [0x2713, 'Check mark,Heavy check mark'],
  [0x2764, 'Heavy black heart'],
  [0x3001, 'Ideographic comma,Ideographic full stop'],
  [0xfffd, 'Replacement character'],
  [0x1f44d, 'Thumbs up sign'],
  [0x1f600, 'Grinning face'],
  [0x1f680, 'Rocket'],
];

const DIGITS = 'zero,one,two,three,four,five,six,seven,eight,nine';

// Each alphabet's small letters, from the first one's code point.
const ALPHABETS: readonly (readonly [script: string, first: number, letters: string])[] = [
  ['Latin', 0x61, 'a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z'],
  ['Greek', 0x3b1, 'alpha,beta,gamma,delta,epsilon,zeta,eta,theta,iota,kappa,lamda,mu,nu,xi,omicron,pi,rho'],
  ['Greek', 0x3c2, 'final sigma,sigma,tau,upsilon,phi,chi,psi,omega'],
  ['Cyrillic', 0x430, 'a,be,ve,ghe,de,ie,zhe,ze,i,short i,ka,el,em,en,o,pe,er,es,te,u,ef,ha,tse,che,sha,shcha'],
  ['Cyrillic', 0x44a, 'hard sign,yeru,soft sign,e,yu,ya,ie with grave,io'],
];

const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': 'grave',
  '\u0301': 'acute',
  '\u0302': 'circumflex',
  '\u0303': 'tilde',
  '\u0304': 'macron',
  '\u0306': 'breve',
  '\u0307': 'dot above',
  '\u0308': 'diaeresis',
  '\u030a': 'ring above',
  '\u030b': 'double acute',
  '\u030c': 'caron',
  '\u0327': 'cedilla',
  '\u0328': 'ogonek',
};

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
  if (names) return names;
  const listed = new Map<string, string>();
  const eachOf = (first: number, list: string, add: (character: string, name: string) => void): void =>
    list.split(',').forEach((name, index) => add(String.fromCodePoint(first + index), name));

  for (const [first, list] of RUNS) eachOf(first, list, (character, name) => listed.set(character, name));
  eachOf(0x30, DIGITS, (digit, name) => listed.set(digit, `Digit ${name}`));
  for (const [script, first, list] of ALPHABETS) {
    eachOf(first, list, (letter, name) => {
      listed.set(letter, `${script} small letter ${name}`);
      listed.set(letter.toUpperCase(), `${script} capital letter ${name.length === 1 ? name.toUpperCase() : name}`);
    });
  }
  for (let codePoint = 0; codePoint <= 0xffff; codePoint++) {
    const character = String.fromCharCode(codePoint);
    const name = invisibleName(character) ?? (codePoint < 0x180 ? accentedName(character, listed) : undefined);
    if (name) listed.set(character, name);
  }
  return (names = new Map([...listed].sort(([a], [b]) => (a.codePointAt(0) ?? 0) - (b.codePointAt(0) ?? 0))));
}

function accentedName(character: string, listed: ReadonlyMap<string, string>): string | undefined {
  const [base = '', accent = ''] = character.normalize('NFD');
  return ACCENTS[accent] && `${listed.get(base)} with ${ACCENTS[accent]}`;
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
