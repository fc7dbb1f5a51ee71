import { existsSync, readFileSync } from 'node:fs';

const THREAD_TIMES = '/proc/thread-self/schedstat';

/** One line of the benchmark's table. */
export interface Figure {
  work: string;
  ratio: number;
  target: string;
  detail?: string;
}

export function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? NaN;
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of what each contender reports. They take turns, so that a busy moment hits them alike. */
export async function inTurns(rounds: number, ...contenders: (() => Promise<number>)[]): Promise<number[]> {
  const times = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries()) times[index]?.push(await contender());
  }
  return times.map(median);
}

export function figure(work: string, target: string, ms = NaN, baselineMs = NaN): Figure {
  return { work, target, ratio: ms / baselineMs, detail: `${round(ms)} ms / ${round(baselineMs)} ms` };
}

function round(ms: number): number {
  return Number(ms.toPrecision(3));
}

/** `BENCH_ONLY` is a pattern for the names of the figures to take, in the benchmarks that take long. */
export function isChosen(work: string): boolean {
  return new RegExp(process.env.BENCH_ONLY ?? '').test(work);
}

export const LONGEST_HOLD_MS = 100;

/** Linux tells how long a thread has run, which other busy programs do not lengthen. Elsewhere it is the clock. */
export function threadMs(): number {
  return existsSync(THREAD_TIMES) ? parseInt(readFileSync(THREAD_TIMES, 'utf8')) / 1e6 : performance.now();
}

/** The stretches for which this thread could run no timer during the work. `end` is in the microseconds of a profile. */
export async function stretchesDuring(work: () => unknown): Promise<{ end: number; ms: number }[]> {
  const stretches: { end: number; ms: number }[] = [];
  let last = threadMs();
  const note = (): void => {
    stretches.push({ end: Number(process.hrtime.bigint() / 1000n), ms: -last + (last = threadMs()) });
  };
  const timer = setInterval(note, 2);
  try {
    await work();
  } finally {
    clearInterval(timer);
  }
  note();
  return stretches;
}
