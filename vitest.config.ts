import { availableParallelism } from "node:os";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const WINE_TESTS = "**/*.wine.test.ts";
// These keep no state, so one worker can load them once for many files. One test there unloads modules.
const PURE_TESTS = "{compiler,spec}/**/!(load-order).test.ts";
const CORES = availableParallelism();

type Options = NonNullable<TestProjectInlineConfiguration["test"]>;

function suite(name: string, include: string, timeout: number, options: Options): TestProjectInlineConfiguration {
  const exclude = ["**/node_modules/**", ".*/**", "dist/**", ...(options.exclude ?? [])];
  const limits = { testTimeout: timeout, hookTimeout: timeout, maxWorkers: CORES + 1 };
  return { extends: true, test: { name, include: [include], ...limits, ...options, exclude } };
}

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    experimental: { fsModuleCache: true },
    globalSetup: ["scripts/testing/units-setup.js", "server/testing/global-setup.ts"],
    projects: [
      suite("unit", "**/*.test.{ts,tsx}", 180_000, { exclude: ["e2e/**", WINE_TESTS, PURE_TESTS] }),
      suite("unit-pure", PURE_TESTS, 180_000, { isolate: false }),
      // These spend much of their time waiting for processes, and the next for windows.
      suite("processes", "e2e/**/*.test.ts", 600_000, {
        exclude: [WINE_TESTS],
        maxWorkers: CORES * 2,
        sequence: { groupOrder: 2 },
      }),
      suite("wine", WINE_TESTS, 600_000, { maxWorkers: CORES * 2, sequence: { groupOrder: 1 } }),
    ],
  },
});
