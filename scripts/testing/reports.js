import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { root } from "../lib/project.js";

/** @typedef {import("./tally.js").Tally} Tally */

const CAUSE_LINES = 16;
const CAUSE_COLUMNS = 200;

/**
 * The summary repeats the start of each error, as a long run's log is often cut to its end.
 * @param {string} name
 * @param {string | undefined} error
 * @returns {string}
 */
function withCause(name, error = "") {
  const lines = stripVTControlCharacters(error)
    .split("\n")
    .filter((line) => line.trim() !== "" && !line.includes("node_modules"));
  const isFrame = (/** @type {string} */ line) => /^\s+at /.test(line);
  const cause = [...lines.filter((line) => !isFrame(line)).slice(0, CAUSE_LINES), ...lines.filter(isFrame).slice(0, 3)];
  return [name, ...cause.map((line) => `    ${line.slice(0, CAUSE_COLUMNS)}`)].join("\n");
}

/**
 * @param {import("vitest/node").JsonTestResults} report
 * @returns {Tally}
 */
export function tallyVitest(report) {
  /** @type {Tally} */
  const tally = { passed: 0, failed: [], skipped: [] };
  for (const { name, status, message, assertionResults: tests } of report.testResults) {
    const file = path.relative(root, name);
    for (const test of tests) {
      const title = `${file}: ${test.fullName}`;
      if (test.status === "passed") tally.passed++;
      else if (test.status === "failed") tally.failed.push(withCause(title, test.failureMessages?.[0]));
      else tally.skipped.push(title);
    }
    // A file that cannot be loaded, or whose hook throws, has no failed test to show for it.
    if (status === "failed" && !tests.some((test) => test.status === "failed")) {
      tally.failed.push(withCause(file, message));
    }
  }
  return tally;
}

/**
 * @param {import("@playwright/test/reporter").JSONReport} report
 * @returns {Tally}
 */
export function tallyPlaywright(report) {
  /** @type {Tally} */
  const tally = { passed: 0, failed: [], skipped: [] };
  for (const { file, title, tests } of report.suites.flatMap(specsOf)) {
    const name = `e2e/${file}: ${title}`;
    for (const { status, annotations, results } of tests) {
      const reason = annotations.find(({ type }) => type === "skip")?.description;
      const errors = results.flatMap((result) => result.errors.map(({ message }) => message));
      if (status === "expected") tally.passed++;
      else if (status === "skipped") tally.skipped.push(reason ? `${name}. ${reason}` : name);
      else tally.failed.push(withCause(name, errors.join("\n")));
    }
  }
  return tally;
}

/**
 * @param {import("@playwright/test/reporter").JSONReportSuite} suite
 * @returns {import("@playwright/test/reporter").JSONReportSpec[]}
 */
function specsOf(suite) {
  return [...suite.specs, ...(suite.suites ?? []).flatMap(specsOf)];
}
