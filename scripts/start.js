// `npm start`. Nothing here may import a package: on a fresh clone there are none yet.
import { ensureBundle } from "./lib/bundle.js";
import { ensureDependencies } from "./lib/dependencies.js";
import { stopWithNpm } from "./lib/follow-npm.js";
import { requireSupportedNode, runScript } from "./lib/project.js";

await runScript(async () => {
  requireSupportedNode();
  stopWithNpm();
  await ensureDependencies();
  await ensureBundle();
  // The command runs in this very process, so that signals need no forwarding.
  process.argv.splice(2, 0, "serve");
  await import(new URL("../dist/cli.js", import.meta.url).href);
});
