import { availableParallelism } from "node:os";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const WINE_TESTS = "**/*.wine.test.ts";
const CORES = availableParallelism();

type Suite = { include: string; exclude: string[]; timeout: number; maxWorkers: number };

const SUITES: Record<string, Suite> = {
  unit: { include: "**/*.test.{ts,tsx}", exclude: ["e2e/**", WINE_TESTS], timeout: 180_000, maxWorkers: CORES },
  processes: { include: "e2e/**/*.test.ts", exclude: [WINE_TESTS], timeout: 600_000, maxWorkers: CORES },
  // Wine spends much of its time waiting for windows.
  wine: { include: WINE_TESTS, exclude: [], timeout: 600_000, maxWorkers: CORES * 2 },
};

const projects = Object.entries(SUITES).map(
  ([name, { include, exclude, timeout, maxWorkers }], groupOrder): TestProjectInlineConfiguration => ({
    extends: true,
    test: {
      name,
      include: [include],
      exclude: ["**/node_modules/**", ".*/**", "dist/**", ...exclude],
      testTimeout: timeout,
      hookTimeout: timeout,
      maxWorkers,
      sequence: { groupOrder },
    },
  }),
);

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    experimental: { fsModuleCache: true },
    globalSetup: ["scripts/testing/units-setup.js", "server/testing/global-setup.ts"],
    projects,
  },
});
