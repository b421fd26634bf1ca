import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/testing/chromium-setup.js";

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  globalSetup: "./e2e/support/global-setup.ts",
  forbidOnly: Boolean(process.env.CI),
  // Each test has an account of its own, so files can run side by side.
  workers: 2,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    // The global set-up sets this before the workers read their configuration.
    baseURL: process.env.SETUPSMITH_TEST_URL,
    viewport: { width: 1440, height: 900 },
    screenshot: "only-on-failure",
    actionTimeout: 30_000,
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] },
  },
});
