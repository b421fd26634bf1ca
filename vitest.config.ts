import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

const WINE_TESTS = "**/*.wine.test.ts";

function suite(name: string, include: string, exclude: string[], timeout: number): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: [include],
      exclude: ["**/node_modules/**", ".*/**", "dist/**", ...exclude],
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
}

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    maxWorkers: "100%",
    experimental: { fsModuleCache: true },
    globalSetup: ["scripts/testing/units-setup.js", "server/testing/global-setup.ts"],
    projects: [
      suite("unit", "**/*.test.{ts,tsx}", ["e2e/**", WINE_TESTS], 180_000),
      suite("processes", "e2e/**/*.test.ts", [WINE_TESTS], 600_000),
      suite("wine", WINE_TESTS, [], 600_000),
    ],
  },
});
