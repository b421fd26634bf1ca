import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { run, toolPath } from "../lib/project.js";
import { aptInstall, aptUpdate, findOnPath, installableSystem, succeeds } from "./apt.js";

export const CHROMIUM_ADVICE = 'They need Chromium: run "npx playwright install --with-deps chromium".';

/**
 * Playwright's own Chromium, or else the system's.
 * @returns {string | undefined}
 */
export function findChromium() {
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  // On Ubuntu these names may be stubs that only point to a snap.
  const candidates = ["chromium", "chromium-browser", "google-chrome"].map(findOnPath);
  return candidates.find((program) => program && succeeds(program, ["--version"]));
}

/** @returns {void} */
export function installChromium() {
  const system = installableSystem();
  if (system?.id === "debian") {
    console.log("Installing Chromium for the browser tests, with apt: chromium fonts-liberation");
    aptUpdate();
    aptInstall("chromium", "fonts-liberation");
  } else if (system) {
    console.log("Installing Playwright's Chromium for the browser tests, and its libraries with apt.");
    const args = [toolPath("@playwright/test", "playwright"), "install", "--with-deps", "--no-shell", "chromium"];
    run(process.execPath, args, { failure: "Chromium could not be installed." });
  }
}
