import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { root, ScriptError, toolPath } from "../lib/project.js";
import { CHROMIUM_ADVICE, findChromium, installChromium } from "./chromium-setup.js";
import { CONDA_PROGRAMS, findCondaPrograms, findSeaweed, installCondaPrograms, S3_ADVICE } from "./conda-setup.js";
import { tallyPlaywright, tallyVitest } from "./reports.js";
import { findSigningTools, installSigningTools } from "./signing-setup.js";
import { failure, reconcile, skip } from "./tally.js";
import { findWine, installWine, WINE_ADVICE } from "./wine-setup.js";

/** @typedef {import("./tally.js").Tally} Tally */

/**
 * Runs one suite after another, whatever the earlier ones found.
 * @param {import("./select-tests.js").Selection} selection
 * @returns {Generator<Tally>}
 */
export function* runSuites({ isEverything, files }) {
  const { unit, processes, browser, wine } = files;
  // Last, so that they replace none of the system's tools. Without them the product takes its packaged copies.
  if (provide(findCondaPrograms, installCondaPrograms)) process.env.PATH += path.delimiter + CONDA_PROGRAMS;
  const needsWine = wine.length > 0 || browser.some(asksForWine);
  const hasChromium = browser.length > 0 && provide(findChromium, installChromium);
  const hasWine = needsWine && provide(findWine, installWine);
  if (Object.values(files).flat().some(asksForKeys)) provide(findSigningTools, installSigningTools);
  /** @type {(suiteFiles: string[]) => string[]} */
  const only = (suiteFiles) => (isEverything ? [] : suiteFiles);

  if (isEverything) {
    yield check("Lint", [toolPath("@biomejs/biome", "biome"), "check", "--error-on-warnings", "."]);
    yield check("Import rules", [toolPath("dependency-cruiser", "depcruise"), "."]);
    yield check("Type check", [toolPath("next"), "typegen"], [toolPath("typescript", "tsc"), "--noEmit"]);
  }
  if (unit.length > 0) yield runVitest("Unit tests", "unit*", only(unit));
  const lacksS3 = processes.some(asksForS3) && !findSeaweed();
  const runnable = lacksS3 ? processes.filter((file) => !asksForS3(file)) : processes;
  if (lacksS3) yield skip(`tests of the S3 store. ${S3_ADVICE}`);
  if (runnable.length > 0) yield runVitest("Process tests", "processes", lacksS3 ? runnable : only(processes));
  if (browser.length > 0) yield hasChromium ? runPlaywright(only(browser)) : skip(`browser tests. ${CHROMIUM_ADVICE}`);
  if (wine.length > 0) {
    yield hasWine ? runVitest("Installer tests", "wine", only(wine)) : skip(`installer tests. ${WINE_ADVICE}`);
  }
}

/** @type {(file: string) => boolean} */
function asksForWine(file) {
  return /wine/i.test(readFileSync(path.join(root, file), "utf8"));
}

/** @type {(file: string) => boolean} */
function asksForKeys(file) {
  return /testing\/authority|\.\/table"/.test(readFileSync(path.join(root, file), "utf8"));
}

/** @type {(file: string) => boolean} */
function asksForS3(file) {
  return readFileSync(path.join(root, file), "utf8").includes("startS3Server");
}

/** @type {(find: () => unknown, install: () => void) => boolean} */
function provide(find, install) {
  if (find()) return true;
  try {
    install();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
  }
  return Boolean(find());
}

/** @type {(args: string[], env?: Record<string, string>) => number | null} */
function runNode(args, env = {}) {
  const environment = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", ...env };
  return spawnSync(process.execPath, args, { cwd: root, stdio: "inherit", env: environment }).status;
}

/** @type {(title: string, ...commands: string[][]) => Tally} */
function check(title, ...commands) {
  console.log(`\n== ${title}`);
  return commands.every((command) => runNode(command) === 0) ? { passed: 1, failed: [], skipped: [] } : failure(title);
}

/** @type {(title: string, project: string, files: string[]) => Tally} */
function runVitest(title, project, files) {
  const args = [toolPath("vitest"), "run", `--project=${project}`, "--reporter=default", "--reporter=json"];
  const filters = files.map((file) => path.join(root, file));
  return runReporting(title, tallyVitest, (report) => runNode([...args, `--outputFile.json=${report}`, ...filters]));
}

/** @type {(files: string[]) => Tally} */
function runPlaywright(files) {
  const args = [toolPath("@playwright/test", "playwright"), "test", "--reporter=list,json"];
  if (files.length === 0) args.push("--grep-invert=@slow");
  // Playwright takes each file name as a regular expression.
  const filters = files.map((file) => `${file.replace(/[^\w/-]/g, "\\$&")}$`);
  return runReporting("Browser tests", tallyPlaywright, (report) =>
    runNode([...args, ...filters], { PLAYWRIGHT_JSON_OUTPUT_FILE: report }),
  );
}

/**
 * @template Report
 * @param {string} title
 * @param {(report: Report) => Tally} tally
 * @param {(reportFile: string) => number | null} runner
 * @returns {Tally}
 */
function runReporting(title, tally, runner) {
  console.log(`\n== ${title}`);
  const folder = mkdtempSync(path.join(tmpdir(), "setupsmith-report-"));
  try {
    const report = path.join(folder, "report.json");
    const exitCode = runner(report);
    return reconcile(title, exitCode, existsSync(report) ? tally(JSON.parse(readFileSync(report, "utf8"))) : undefined);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
