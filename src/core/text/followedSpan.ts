import { followerOf, growthOf } from './follow';
import type { Edit, ReadSpan, Span } from './span';

/** The rest of the URL or value that a span is part of. */
export interface Surroundings {
  before: string;
  after: string;
}

/** So many saves can be undone in the source without the span counting as changed. */
const REMEMBERED_TEXTS = 16;
const RUNS_ON = /[\p{L}\p{N}%+_]/u;

/** Follows a stretch of a text through edits, and tells whether it still holds what was read or written there. */
export class FollowedSpan {
  private readonly known: string[];
  /** Set once an edit has crossed an edge: the span is then only somewhere within `region`, if anywhere. */
  private blurred = false;
  private readonly neighbours: string[];

  constructor(
    private region: Span,
    private readonly around: Surroundings,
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
      const follow = followerOf([edit]);
      const moved = follow(narrow);
      this.blurred ||= moved.isTouched && moved.end - moved.start > narrow.end - narrow.start + growthOf(edit);
      [narrow, wide] = [{ start: moved.start, end: moved.end }, follow(wide, true)];
    }
    // What is inserted at an edge lies outside, unless it is a save or the undoing of one.
    const grew = wide.end - wide.start > narrow.end - narrow.start;
    this.region =
      grew && (this.blurred || this.known.includes(read(wide))) ? { start: wide.start, end: wide.end } : narrow;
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
