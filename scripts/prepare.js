// npm runs this after it has installed the packages.
import { ensureBundle } from "./lib/bundle.js";
import { runScript } from "./lib/project.js";

await runScript(ensureBundle);
