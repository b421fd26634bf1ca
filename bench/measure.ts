const WARM_UP_RUNS = 20;
const TIMED_RUNS = 21;

/** The median time of a warm run, in milliseconds. */
export function medianMs(run: () => void): number {
  for (let round = 0; round < WARM_UP_RUNS; round++) run();
  const times = Array.from({ length: TIMED_RUNS }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return median(times);
}

export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length * percent) / 100)] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 50);
}

export type Figure = { what: string; value: number; unit: string; atMost?: number; atLeast?: number };

export type Benchmark = () => Figure[] | Promise<Figure[]>;
