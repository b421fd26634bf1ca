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

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export type Figure = { what: string; value: number; unit: string; atMost?: number; atLeast?: number };

export type Benchmark = () => Figure[] | Promise<Figure[]>;
