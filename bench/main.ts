// `npm run bench [NAME...]`. Exits with 1 if a figure misses its target. It runs bundled, as the product does.
import { cpus, loadavg } from "node:os";
import { BUILD_BENCHMARKS } from "./build/against-peers";
import { clickBenchmark } from "./build/click";
import { checkBenchmark } from "./check";
import { designerBenchmark } from "./designer";
import type { Benchmark } from "./measure";
import { largePayloadBenchmark } from "./service/large-payload";
import { loadBenchmark } from "./service/load";

const BENCHMARKS: Record<string, Benchmark> = {
  check: checkBenchmark,
  designer: designerBenchmark,
  ...BUILD_BENCHMARKS,
  click: clickBenchmark,
  load: () => loadBenchmark({ withKills: false }),
  kills: () => loadBenchmark({ withKills: true }),
  "large-payload": largePayloadBenchmark,
};

const wanted = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, load ${loadavg()[0]?.toFixed(1)}`);
for (const name of wanted.length > 0 ? wanted : Object.keys(BENCHMARKS)) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) throw new Error(`There is no benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(", ")}.`);
  console.log(`\n${name}`);
  for (const { what, value, unit, atMost, atLeast } of await benchmark()) {
    const isMissed = (atMost !== undefined && value > atMost) || (atLeast !== undefined && value < atLeast);
    const bound = atMost ?? atLeast;
    const target = bound === undefined ? "" : `${isMissed ? "MISSES" : "meets"} the target of ${bound}`;
    console.log(
      `  ${what.padEnd(44)}${value.toFixed(Number.isInteger(value) || value >= 100 ? 0 : value < 10 ? 3 : 1).padStart(8)} ${unit.padEnd(6)}${target}`,
    );
    if (isMissed) process.exitCode = 1;
  }
}
