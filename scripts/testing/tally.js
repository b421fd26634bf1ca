/**
 * @typedef {object} Tally
 * @property {number} passed
 * @property {string[]} failed One name for each failure, and under it the cause, if known.
 * @property {string[]} skipped What did not run, and why.
 */

/** @type {(name: string) => Tally} */
export const failure = (name) => ({ passed: 0, failed: [name], skipped: [] });

/** @type {(notice: string) => Tally} */
export const skip = (notice) => ({ passed: 0, failed: [], skipped: [notice] });

/**
 * Holds a runner's report against its exit code, so that a crash or an empty run never passes.
 * @param {string} suite
 * @param {number | null} exitCode
 * @param {Tally | undefined} reported
 * @returns {Tally}
 */
export function reconcile(suite, exitCode, reported) {
  if (!reported) return failure(`${suite}: the runner ended without a report`);
  if (reported.failed.length > 0) return reported;
  if (exitCode !== 0) return { ...reported, failed: [`${suite}: the runner failed outside any test`] };
  return reported.passed + reported.skipped.length > 0 ? reported : failure(`${suite}: no test ran`);
}

/**
 * @param {Tally[]} tallies
 * @param {boolean} skipsFail
 * @returns {{ text: string, exitCode: number }}
 */
export function summarize(tallies, skipsFail) {
  const passed = tallies.reduce((sum, tally) => sum + tally.passed, 0);
  const failed = tallies.flatMap((tally) => tally.failed);
  const skipped = tallies.flatMap((tally) => tally.skipped);
  const failures = failed.length + (skipsFail ? skipped.length : 0);
  const lines = [
    ...skipped.map((notice) => `${skipsFail ? "Skipped, which fails under CI" : "Skipped"}: ${notice}`),
    ...failed.map((name) => `Failed: ${name}`),
    `${passed} passed, ${failures} failed`,
  ];
  return { text: lines.join("\n"), exitCode: failures > 0 ? 1 : 0 };
}
