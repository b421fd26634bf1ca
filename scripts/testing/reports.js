import path from "node:path";
import { root } from "../lib/project.js";

/** @typedef {import("./tally.js").Tally} Tally */

/**
 * @param {import("vitest/node").JsonTestResults} report
 * @returns {Tally}
 */
export function tallyVitest(report) {
  /** @type {Tally} */
  const tally = { passed: 0, failed: [], skipped: [] };
  for (const { name, status, assertionResults: tests } of report.testResults) {
    const file = path.relative(root, name);
    for (const test of tests) {
      if (test.status === "passed") tally.passed++;
      else if (test.status === "failed") tally.failed.push(`${file}: ${test.fullName}`);
      else tally.skipped.push(`${file}: ${test.fullName}`);
    }
    // A file that cannot be loaded, or whose hook throws, has no failed test to show for it.
    if (status === "failed" && !tests.some((test) => test.status === "failed")) tally.failed.push(file);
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
    for (const { status, annotations } of tests) {
      const reason = annotations.find(({ type }) => type === "skip")?.description;
      if (status === "expected") tally.passed++;
      else if (status === "skipped") tally.skipped.push(reason ? `${name}. ${reason}` : name);
      else tally.failed.push(name);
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
