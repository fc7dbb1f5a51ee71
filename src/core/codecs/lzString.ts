// The format of the lz-string package, in which playgrounds put their source into a link.
import { lzString } from '../libraries';
import { type Budget, spend } from './compression';

export interface Decompressed {
  text: string;
  /** Compresses a text into the same alphabet. */
  compress(text: string): string;
}

const FIRST_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
/** The last two digits: of `compressToEncodedURIComponent`, of `compressToBase64`, and of the latter made URL-safe. */
const LAST_DIGITS = ['+-', '+/', '-_'];
const [NARROW_CHARACTER, WIDE_CHARACTER, END] = [0, 1, 2];
/** Old versions fill up a 16-bit unit, and then a digit. */
const ONLY_FILLING = /^A{0,3}$/;

/** The text in a whole stream. Undefined for any other digits; refuses past the limit. */
export function decompressLzString(written: string, budget: Budget): Decompressed | undefined {
  const digits = written.replace(/={1,3}$/, '');
  const isPadded = digits !== written;
  for (const last of LAST_DIGITS.slice(Number(isPadded))) {
    const text = readCodes(digits, FIRST_DIGITS + last, budget);
    if (!text) continue;
    const compress = (changed: string): string => {
      const base64 = lzString().compressToBase64(changed);
      const spelt = base64.replace(/[+/]/g, (digit) => last.charAt(Number(digit === '/')));
      return isPadded || last === '+/' ? spelt : spelt.replace(/=+$/, '');
    };
    return { text, compress };
  }
  return undefined;
}

/** The package's own reader cannot stop at a limit, and makes some text of nearly anything. */
function readCodes(digits: string, alphabet: string, budget: Budget): string | undefined {
  const bits = new BitReader(digits, alphabet);
  const phrases = ['', '', ''];
  const characters = new Set<string>();
  const pieces: string[] = [];
  while (bits.isSound) {
    const previous = pieces.at(-1);
    const code = bits.read(32 - Math.clz32(phrases.length));
    if (code === END) return bits.isAtEnd() ? pieces.join('') : undefined;
    let phrase = phrases[code];
    if (code === NARROW_CHARACTER || code === WIDE_CHARACTER) {
      phrase = String.fromCharCode(bits.read(code === WIDE_CHARACTER ? 16 : 8));
      if (characters.has(phrase) || phrase > '\xff' !== (code === WIDE_CHARACTER)) return undefined;
      characters.add(phrase);
      phrases.push(phrase);
    } else if (code === phrases.length && previous) phrase = previous + previous.charAt(0);
    if (!phrase) return undefined;
    if (previous) phrases.push(previous + phrase.charAt(0));
    spend(budget, phrase.length);
    pieces.push(phrase);
  }
  return undefined;
}

/** Digits hold six bits with the highest first, and numbers are written with the lowest first. */
class BitReader {
  /** False once a read has passed the end, or met a digit of another alphabet. */
  isSound = true;
  private position = 0;
  private digit = 0;

  constructor(
    private readonly digits: string,
    private readonly alphabet: string,
  ) {}

  read(count: number): number {
    let number = 0;
    for (let bit = 0; bit < count; bit++, this.position++) {
      if (this.position % 6 === 0) this.digit = this.alphabet.indexOf(this.digits[this.position / 6] ?? '=');
      this.isSound &&= this.digit >= 0;
      number |= ((this.digit >> (5 - (this.position % 6))) & 1) << bit;
    }
    return number;
  }

  /** A writer always adds one to six zero bits. */
  isAtEnd(): boolean {
    const filling = this.read(6 - (this.position % 6));
    return this.isSound && filling === 0 && ONLY_FILLING.test(this.digits.slice(this.position / 6));
  }
}
