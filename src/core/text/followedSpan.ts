import type { Edit, Span } from './span';

/** Gives a stretch of the text as it is now. */
export type ReadSpan = (span: Span) => string;

/** So many saves can be undone in the source without the span counting as changed. */
const REMEMBERED_TEXTS = 16;
const RUNS_ON = /[\p{L}\p{N}%+_]/u;

/** Follows a stretch of a text through edits, and tells whether it still holds what was read or written there. */
export class FollowedSpan {
  private readonly known: string[];
  /** Set once an edit has crossed an edge: the span is then only somewhere within `region`, if anywhere. */
  private blurred = false;
  private readonly neighbours: string[];

  /** `around` is the rest of the URL or value that the span is part of. */
  constructor(
    private region: Span,
    private readonly around: { before: string; after: string },
    read: ReadSpan,
  ) {
    this.known = [read(region)];
    this.neighbours = neighboursOf(region, read);
  }

  /** Announces a text that is about to be written there. */
  expect(text: string): void {
    this.known.push(text);
    if (this.known.length > REMEMBERED_TEXTS) this.known.splice(1, 1);
  }

  /** `edits` have been applied one after the other. */
  follow(edits: readonly Edit[], read: ReadSpan): void {
    let [narrow, wide] = [this.region, this.region];
    for (const edit of edits) {
      const overlaps = edit.start < narrow.end && narrow.start < edit.end;
      this.blurred ||= overlaps && (edit.start < narrow.start || narrow.end < edit.end);
      narrow = moved(narrow, edit, false);
      wide = moved(wide, edit, true);
    }
    // What is inserted at an edge lies outside, unless it is a save or the undoing of one.
    const grew = wide.end - wide.start > narrow.end - narrow.start;
    this.region = grew && (this.blurred || this.known.includes(read(wide))) ? wide : narrow;
  }

  /** For a text that has been loaded afresh. */
  searchWithin(region: Span): void {
    this.region = region;
    this.blurred = true;
  }

  /** Where the span is now; undefined if it was changed or removed. */
  locate(read: ReadSpan): Span | undefined {
    const span = this.blurred ? this.search(read) : this.region;
    if (!span || !this.known.includes(read(span))) return undefined;
    if (neighboursOf(span, read).some((now, side) => now !== this.neighbours[side] && RUNS_ON.test(now)))
      return undefined;
    [this.region, this.blurred] = [span, false];
    return span;
  }

  /** A formatter or a reload replaces whole lines. The span survives if its URL stands in them exactly once. */
  private search(read: ReadSpan): Span | undefined {
    const { before, after } = this.around;
    const from = Math.max(0, this.region.start - before.length);
    const haystack = read({ start: from, end: this.region.end + after.length });
    for (const text of this.known.toSorted((one, other) => other.length - one.length)) {
      const whole = before + text + after;
      const index = whole === '' ? -1 : haystack.indexOf(whole);
      if (index < 0) continue;
      const start = from + index + before.length;
      return haystack.includes(whole, index + 1) ? undefined : { start, end: start + text.length };
    }
    return undefined;
  }
}

function neighboursOf({ start, end }: Span, read: ReadSpan): string[] {
  return [read({ start: Math.max(0, start - 1), end: start }), read({ start: end, end: end + 1 })];
}

function moved(span: Span, edit: Edit, takesEdges: boolean): Span {
  const growth = edit.text.length - (edit.end - edit.start);
  const isTaken = takesEdges && edit.start === edit.end && (edit.start === span.start || edit.start === span.end);
  if (!isTaken && edit.end <= span.start) return { start: span.start + growth, end: span.end + growth };
  if (!isTaken && edit.start >= span.end) return span;
  return { start: Math.min(span.start, edit.start), end: Math.max(span.end, edit.end) + growth };
}
