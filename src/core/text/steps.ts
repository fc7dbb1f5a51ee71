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
