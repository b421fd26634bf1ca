import { setImmediate as tick } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { splitItems } from "./borders";
import { inOrder } from "./in-order";

const job = fc.record({ size: fc.integer({ min: 0, max: 2 ** 25 }), ticks: fc.nat(4) });

test("results come in order, with no more at once than allowed, and a bounded amount held", async () => {
  const property = fc.asyncProperty(
    fc.array(job, { maxLength: 60, size: "max" }),
    fc.integer({ min: 1, max: 4 }),
    async (jobs, limit) => {
      let [running, held] = [0, 0];
      async function work(item) {
        held += item.size;
        expect(++running).toBeLessThanOrEqual(limit);
        expect(held).toBeLessThanOrEqual(8 * 2 ** 25);
        for (let left = item.ticks; left > 0; left--) await tick();
        running--;
        return item;
      }
      const results = [];
      for await (const result of inOrder(jobs, ({ size }) => size, limit, work)) {
        results.push(result);
        held -= result.size;
      }
      expect(results).toEqual(jobs);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

test("a failure surfaces while earlier work still runs", async () => {
  const work = (item) => (item === 1 ? Promise.reject(new Error("broken")) : new Promise(() => {}));
  await expect(inOrder([0, 1], () => 1, 2, work).next()).rejects.toThrow("broken");
});

test("a split keeps the items in order, and only a lone item is above the limit", () => {
  const item = fc.record({ size: fc.nat(150), rank: fc.nat(5) });
  const property = fc.property(fc.array(item, { maxLength: 80, size: "max" }), (items) => {
    const parts = splitItems(
      items,
      100,
      ({ size }) => size,
      (_before, { rank }) => rank,
    );
    expect(parts.flat()).toEqual(items);
    for (const part of parts.filter(({ length }) => length !== 1)) {
      expect(part.reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(100);
    }
  });
  fc.assert(property, { seed: 8 });
});
