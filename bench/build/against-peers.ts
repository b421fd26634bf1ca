import { appendFileSync, rmSync } from "node:fs";
import path from "node:path";
import { type Benchmark, type Figure, median } from "../measure";
import { inScratch } from "../with-server";
import { listFiles, PAYLOADS, repeatPostgres } from "./payloads";
import { makensis, officialCompiler, type Run, setupsmith } from "./runs";

const PEAK_MB = 600;

async function medianSeconds(run: (round: number) => Promise<Run>): Promise<number> {
  const times: number[] = [];
  for (const round of [1, 2, 3]) times.push((await run(round)).seconds);
  return median(times);
}

async function compare(project: string): Promise<Figure[]> {
  const files = listFiles(path.join(project, "files"));
  const { name: typicalFile = "" } = files.toSorted((a, b) => a.size - b.size)[files.length >> 1] ?? {};
  const [nsis, official, cold] = [await makensis(project), await officialCompiler(project), await setupsmith(project)];
  const designEdit = await medianSeconds((round) =>
    setupsmith(project, { registry: [{ name: "Edit", data: `${round}` }] }),
  );
  const fileChange = await medianSeconds(() => {
    appendFileSync(path.join(project, "files", typicalFile), "\n");
    return setupsmith(project);
  });
  const timed = (what: string, seconds: number, atLeast: number): Figure[] => [
    { what, value: seconds, unit: "s" },
    { what: "  as fast as makensis", value: nsis.seconds / seconds, unit: "×", atLeast },
  ];
  return [
    { what: `payload, ${files.length} files`, value: files.reduce((sum, { size }) => sum + size, 0) / 1e6, unit: "MB" },
    { what: "makensis", value: nsis.seconds, unit: "s" },
    ...timed("cold build", cold.seconds, 2),
    ...(official
      ? [{ what: "  as fast as the official compiler", value: official.seconds / cold.seconds, unit: "×", atLeast: 1 }]
      : []),
    ...timed("rebuild after a design edit", designEdit, 50),
    ...timed("rebuild after a small file changed", fileChange, 10),
    { what: "size", value: cold.bytes / 1e6, unit: "MB" },
    { what: "  against makensis", value: cold.bytes / nsis.bytes, unit: "×" },
    ...(official
      ? [{ what: "  against the official compiler", value: cold.bytes / official.bytes, unit: "×", atMost: 1.02 }]
      : []),
    { what: "peak memory, with the encoders", value: cold.peakMb, unit: "MB", atMost: PEAK_MB },
  ];
}

function withPayload(
  fill: (folder: string) => Promise<void>,
  measure: (project: string) => Promise<Figure[]>,
): Benchmark {
  return () =>
    inScratch(async (project) => {
      await fill(path.join(project, "files"));
      return measure(project);
    });
}

async function tenTimes(project: string): Promise<Figure[]> {
  const once = await setupsmith(project);
  rmSync(path.join(project, "cache"), { recursive: true });
  await repeatPostgres(path.join(project, "files"), 10);
  const tenfold = await setupsmith(project);
  return [
    { what: "time, against one payload", value: tenfold.seconds / once.seconds, unit: "×", atMost: 11 },
    { what: "peak memory, one payload", value: once.peakMb, unit: "MB" },
    { what: "peak memory, ten", value: tenfold.peakMb, unit: "MB", atMost: PEAK_MB },
  ];
}

async function settings(project: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const compression of ["fast", "balanced", "smallest"]) {
    const { seconds, bytes } = await setupsmith(project, { install: { compression } });
    figures.push({ what: compression, value: seconds, unit: "s" }, { what: "  size", value: bytes / 1e6, unit: "MB" });
  }
  return figures;
}

const onePostgres = (folder: string): Promise<void> => repeatPostgres(folder, 1);

export const BUILD_BENCHMARKS: Record<string, Benchmark> = {
  ...Object.fromEntries(Object.entries(PAYLOADS).map(([name, fill]) => [name, withPayload(fill, compare)])),
  "ten-times": withPayload(onePostgres, tenTimes),
  settings: withPayload(onePostgres, settings),
};
