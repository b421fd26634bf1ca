import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../lib/project";
import { tallyPlaywright, tallyVitest } from "./reports";
import { selectTests } from "./select-tests";
import { reconcile, skip, summarize } from "./tally";

const passing = { passed: 2, failed: [], skipped: [] };

test("a path selects the tests under it, each in its suite", () => {
  const { files } = selectTests(root, ["support/", "start/refusals.test.ts"], path.join(root, "e2e"));
  expect(files).toEqual({
    unit: [],
    processes: ["e2e/start/refusals.test.ts"],
    browser: ["e2e/support/fixtures.spec.ts"],
    wine: ["e2e/support/wine.wine.test.ts"],
  });
});

test("a path with no tests fails the run, even if it begins another path", () => {
  const { status, stdout } = spawnSync(process.execPath, ["scripts/test.js", "e2e/sta"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(stdout).toMatch(/There are no tests under e2e\/sta\.\n0 passed, 1 failed\n$/);
  expect(status).toBe(1);
});

test("a skip is announced, and fails only under CI", () => {
  const tallies = [passing, skip("installer tests")];
  expect(summarize(tallies, false)).toEqual({ text: "Skipped: installer tests\n2 passed, 0 failed", exitCode: 0 });
  expect(summarize(tallies, true)).toEqual({ text: expect.stringMatching(/\n2 passed, 1 failed$/), exitCode: 1 });
});

test.each([
  ["dies before it reports", null, undefined],
  ["fails after its tests passed", 1, passing],
  ["runs nothing", 0, { ...passing, passed: 0 }],
])("a runner that %s counts as a failure", (_, exitCode, reported) => {
  expect(reconcile("Suite", exitCode, reported).failed).toHaveLength(1);
});

test("a test file that cannot be loaded counts as a failure", () => {
  const testResults = [{ name: path.join(root, "broken.test.ts"), status: "failed", assertionResults: [] }];
  expect(tallyVitest({ testResults }).failed).toEqual(["broken.test.ts"]);
});

test("a failure is listed with the start of its error and its place, in plain text", () => {
  const place = "    at e2e/a.spec.ts:7:3";
  const message = `Error: \u001b[31mnot shown\u001b[39m\n\n${"log\n".repeat(99)}${place}\n    at node_modules/x.js:1:1`;
  const tests = [{ status: "unexpected", annotations: [], results: [{ errors: [{ message }] }] }];
  const assertionResults = [{ status: "failed", fullName: "shows", failureMessages: [message] }];
  const expected = ["e2e/a.spec.ts: shows", "Error: not shown", ...Array(15).fill("log"), place].join("\n    ");
  expect(tallyPlaywright({ suites: [{ specs: [{ file: "a.spec.ts", title: "shows", tests }] }] }).failed).toEqual([
    expected,
  ]);
  const testResults = [{ name: path.join(root, "e2e/a.spec.ts"), status: "failed", assertionResults }];
  expect(tallyVitest({ testResults }).failed).toEqual([expected]);
});
