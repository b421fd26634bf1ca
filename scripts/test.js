// `npm test [-- PATH...]`. Nothing imported up here may need a package: on a fresh clone there are none yet.
import { ensureBundle } from "./lib/bundle.js";
import { ensureDependencies } from "./lib/dependencies.js";
import { requireSupportedNode, root, ScriptError } from "./lib/project.js";
import { selectTests } from "./testing/select-tests.js";
import { failure, summarize } from "./testing/tally.js";

/** @type {import("./testing/tally.js").Tally[]} */
const tallies = [];
try {
  requireSupportedNode();
  const selection = selectTests(root, process.argv.slice(2), process.env.INIT_CWD ?? process.cwd());
  await ensureDependencies();
  await ensureBundle();
  const { runSuites } = await import("./testing/suites.js");
  for (const tally of runSuites(selection)) tallies.push(tally);
} catch (error) {
  if (!(error instanceof ScriptError)) console.error(error);
  tallies.push(failure(error instanceof Error ? error.message : String(error)));
}

const { text, exitCode } = summarize(tallies, /^(true|1)$/i.test(process.env.CI ?? ""));
console.log(`\n${text}`);
process.exitCode = exitCode;
