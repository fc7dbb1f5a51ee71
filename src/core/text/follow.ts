import type { Edit, Span } from './span';

export interface MovedSpan extends Span {
  /** A change lay inside it or crossed an edge, and the span has grown to hold that change. */
  isTouched: boolean;
}

/** What is inserted at a span's edge lies outside it, unless it `takesEdges`. */
export type Follower = (span: Span, takesEdges?: boolean) => MovedSpan;

/** Tells where spans stand after `changes`, which were made one after the other. */
export function followerOf(changes: readonly Edit[]): Follower {
  // An editor reports simultaneous changes from the end, so that none moves the next. Such a run is searched, not walked.
  const runs: Edit[][] = [];
  for (const [index, change] of changes.entries()) {
    if (change.end > (changes[index - 1]?.start ?? -1)) runs.push([]);
    runs.at(-1)?.push(change);
  }
  const followers = runs.map((run) => followerOfRun(run.reverse()));
  return ({ start, end }, takesEdges) =>
    followers.reduce<MovedSpan>(
      (span, follow) => {
        const moved = follow(span, takesEdges);
        return { ...moved, isTouched: span.isTouched || moved.isTouched };
      },
      { start, end, isTouched: false },
    );
}

/** The edits that still fit after somebody else's changes. */
export function followEdits<E extends Edit>(edits: readonly E[], follow: Follower): E[] {
  return edits.flatMap((edit) => {
    const { start, end, isTouched } = follow(edit);
    return isTouched ? [] : [{ ...edit, start, end }];
  });
}

export function growthOf({ start, end, text }: Edit): number {
  return text.length - (end - start);
}

function followerOfRun(changes: readonly Edit[]): Follower {
  let growth = 0;
  const growthBefore = [0, ...changes.map((change) => (growth += growthOf(change)))];
  return ({ start, end }, takesEdges) => {
    const isTaken = (change: Edit, edge: number): boolean =>
      takesEdges === true && change.start === edge && change.end === edge;
    const first = countWhile(changes, (change) => change.end <= start && !isTaken(change, start));
    const last = Math.max(
      first,
      countWhile(changes, (change) => change.start < end || isTaken(change, end)),
    );
    const isTouched = first < last;
    const [from = start, to = end] = isTouched ? [changes[first]?.start, changes[last - 1]?.end] : [];
    return {
      start: Math.min(start, from) + (growthBefore[first] ?? 0),
      end: Math.max(end, to) + (growthBefore[last] ?? 0),
      isTouched,
    };
  };
}

function countWhile(changes: readonly Edit[], holds: (change: Edit) => boolean): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(changes[middle] as Edit)) low = middle + 1;
    else high = middle;
  }
  return low;
}
