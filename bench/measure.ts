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
  return times.sort((a, b) => a - b)[TIMED_RUNS >> 1] ?? Number.NaN;
}

export type Figure = { what: string; value: number; unit: string; atMost?: number };

export type Benchmark = () => Figure[] | Promise<Figure[]>;
