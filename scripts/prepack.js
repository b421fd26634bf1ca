// npm runs this before `npm pack`. Its output is sent to stderr, as callers read the tarball's name from stdout.
import { runScript } from "./lib/project.js";
import { buildPackage } from "./packaging/build-package.js";

await runScript(buildPackage);
