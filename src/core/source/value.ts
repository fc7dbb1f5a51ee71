// What a surface gets from a document: a plain text, and where it came from.
import { literally } from '../text/patterns';
import { allOf, readEscaped } from '../layers/reading';
import { excerpt } from '../text/characters';
import type { Note } from '../text/result';
import { applyEdits, type Edit, type Span, textOf } from '../text/span';
import { ANY_HOLE, type Hole, type Quoted } from './quoted';

/** The span is the value's place in the file. */
export class Value implements Span {
  readonly start: number;
  readonly end: number;
  /** Each hole stands in it as a word of letters. */
  readonly text: string;

  /** `inner` is a stretch of `quoted`'s text or, for a value that is taken as written, of the file. */
  constructor(
    readonly file: string,
    readonly inner: Span,
    readonly quoted?: Quoted,
    /** As in "escaped for JSON". */
    readonly quoting?: string,
  ) {
    this.text = textOf(quoted?.text ?? file, inner);
    ({ start: this.start, end: this.end } = this.placeOf(allOf(this.text)));
  }

  get written(): string {
    return textOf(this.file, this);
  }

  /** Where a stretch of `text` stands in the file. */
  placeOf({ start, end }: Span): Span {
    let span = { start: this.inner.start + start, end: this.inner.start + end };
    for (let level = this.quoted; level; level = level.parent) span = level.writtenSpan(span);
    return span;
  }

  /** The offset in `text` for one in the file. */
  offsetOf(offset: number): number {
    const within = (level?: Quoted): Span =>
      level?.plainSpan(within(level.parent)) ?? { start: offset, end: offset }; // prettier-ignore
    return Math.max(0, Math.min(this.text.length, within(this.quoted).start - this.inner.start));
  }

  part({ start, end }: Span): Value {
    const inner = { start: this.inner.start + start, end: this.inner.start + end };
    return new Value(this.file, inner, this.quoted, this.quoting);
  }

  /** All of the quoted value that this is a part of. */
  whole(): Value {
    return this.quoted ? new Value(this.file, allOf(this.quoted.text), this.quoted, this.quoting) : this;
  }

  asWritten(): Value {
    return new Value(this.file, { start: this.start, end: this.end });
  }

  /** Where the holes stand in a text that came from this value. */
  holesIn(text = this.text): Edit[] {
    if (!this.quoted?.holes.size) return [];
    return [...text.matchAll(ANY_HOLE)].flatMap(({ 0: word, index }) => {
      const written = this.quoted?.holes.get(word)?.written;
      return written === undefined ? [] : [{ start: index, end: index + word.length, text: this.show(written) }];
    });
  }

  /** For people: with each hole as it is written. */
  show(text = this.text): string {
    return applyEdits(text, this.holesIn(text));
  }

  /** The way back from `show(original)`, once somebody has changed that. */
  hide(shown: string, original = this.text): string {
    const holes = this.holesIn(original);
    if (holes.length === 0) return shown;
    const spellings = [...new Set(holes.map(({ text }) => text))].sort((one, other) => other.length - one.length);
    const encode = (text: string): string => {
      const unused = [...holes];
      return text.replace(new RegExp(spellings.map(literally).join('|'), 'g'), (spelling) => {
        const index = unused.findIndex((hole) => hole.text === spelling);
        const hole = index < 0 ? holes.find((each) => each.text === spelling) : unused.splice(index, 1)[0];
        return hole ? textOf(original, hole) : spelling;
      });
    };
    const escaping = { decode: (text: string) => this.show(text), escapes: () => holes, encoderLike: () => encode };
    return readEscaped(original, allOf(original), escaping).write(shown);
  }

  /** A text with the holes of an earlier reading of this place, with the same holes as this reading names them. */
  adopt(text: string, earlier: Value): string {
    const holes = this.quoted?.holes ?? new Map<string, Hole>();
    return text.replace(ANY_HOLE, (word) => {
      const written = earlier.quoted?.holes.get(word)?.written;
      if (written === undefined || holes.get(word)?.written === written) return word;
      return [...holes].find(([, hole]) => hole.written === written)?.[0] ?? earlier.show(word);
    });
  }

  /** What the user should know of how it was read. */
  get notes(): Note[] {
    const invalid = this.holesIn().filter((hole) => this.quoted?.holes.get(textOf(this.text, hole))?.isInvalid);
    return invalid.slice(0, 1).map(({ start, text }) => ({
      code: 'invalid-source-escape',
      message: `${excerpt(text)} is not a valid escape of text in ${this.quoting}, so it was left as written.`,
      offset: start,
      count: invalid.length,
      unconverted: true,
    }));
  }
}
