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
