import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const IGNORED = ["**/node_modules/**", ".*/**", "dist/**"];
const WINE_TESTS = "**/*.wine.test.ts";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    globalSetup: "server/testing/global-setup.ts",
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["**/*.test.{ts,tsx}"],
          exclude: [...IGNORED, WINE_TESTS],
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: { name: "wine", include: [WINE_TESTS], exclude: IGNORED, testTimeout: 300_000, hookTimeout: 300_000 },
      },
    ],
  },
});
