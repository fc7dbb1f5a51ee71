/** Work that can be paused at each `yield`, and dropped there without harm. */
export type Steps<Result> = Generator<void, Result>;

/** The same, where each step tells how many characters it got through. */
export type CountedSteps<Result> = Generator<number, Result>;

export function finish<Result>(work: Steps<Result> | CountedSteps<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Every runtime has it, though the core is typed for none of them. */
declare const setTimeout: (callback: () => void) => unknown;

export interface Pace {
  /** How long to work before other work gets its turn. */
  sliceMs: number;
  /** Asked before each slice. */
  isCancelled?(): boolean;
  /** Called after each slice but the last, with the sum of what the steps have counted. */
  onPause?(done: number): void;
  /** Lets other work run. A timer by default. */
  pause?(): Promise<void>;
}

/** Works for about `ms`, and at least one step. Gives the result if that was enough, or else what the steps counted. */
export function runSlice<Result>(
  work: Steps<Result> | CountedSteps<Result>,
  ms: number,
): IteratorResult<number, Result> {
  const deadline = Date.now() + ms;
  let done = 0;
  do {
    const step = work.next();
    if (step.done) return step;
    done += step.value ?? 0;
  } while (Date.now() < deadline);
  return { value: done };
}

/** Finishes the work between other work. The first slice runs at once. Undefined if cancelled. */
export async function finishInSlices<Result>(
  work: Steps<Result> | CountedSteps<Result>,
  pace: Pace,
): Promise<Result | undefined> {
  for (let done = 0; !pace.isCancelled?.();) {
    const slice = runSlice(work, pace.sliceMs);
    if (slice.done) return slice.value;
    done += slice.value;
    pace.onPause?.(done);
    await (pace.pause?.() ?? new Promise<void>((resolve) => setTimeout(resolve)));
  }
  return undefined;
}
