// `setupsmith serve` runs this in a checkout.
import { runScript } from "./lib/project.js";
import { ensureWebBuild } from "./lib/web-build.js";

await runScript(() => ensureWebBuild(process.env.SETUPSMITH_WEB_BUILD || ".next"));
