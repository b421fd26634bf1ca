import { inBackground } from "./ports";

/** How much input may be under way or waiting to be written, beyond what the workers hold. */
const LOOK_AHEAD_BYTES = 96 * 2 ** 20;

/**
 * Works on several items at once and yields the results in order. Near the end the largest go first, so that no core
 * is left alone with one.
 */
export async function* inOrder<Item, Result>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  concurrency: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const sizes = items.map(sizeOf);
  let [tail, tailBytes] = [items.length, 0];
  while (tail > 0 && tailBytes <= LOOK_AHEAD_BYTES) tailBytes += sizes[--tail] ?? 0;
  const indexes = [...items.keys()];
  const queue = [...indexes.slice(0, tail), ...indexes.slice(tail).sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0))];

  const results = new Map<number, Promise<Result>>();
  const running = new Set<Promise<unknown>>();
  let [started, heldBytes] = [0, 0];
  for (const wanted of indexes) {
    for (;;) {
      const mayStart = (): boolean =>
        heldBytes < LOOK_AHEAD_BYTES || results.size < concurrency || !results.has(wanted);
      while (started < queue.length && running.size < concurrency && mayStart()) {
        const index = queue[started++] as number;
        const result = work(items[index] as Item);
        const settled: Promise<unknown> = inBackground(result.then(() => running.delete(settled)));
        results.set(index, result);
        running.add(settled);
        heldBytes += sizes[index] ?? 0;
      }
      const result = results.get(wanted);
      const isDone = await Promise.race([
        ...(result ? [result.then(() => true)] : []),
        ...[...running].map((other) => other.then(() => false)),
      ]);
      if (!isDone || !result) continue;
      results.delete(wanted);
      heldBytes -= sizes[wanted] ?? 0;
      yield await result;
      break;
    }
  }
}
