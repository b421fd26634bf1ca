// Builds the web app unless its build is current. `setupsmith serve` runs this in a checkout.
import { SHARED_INPUTS } from "./lib/bundle.js";
import { ensureFresh } from "./lib/freshness.js";
import { root, run, runScript, toolPath } from "./lib/project.js";

const inputs = [...SHARED_INPUTS, "app", "components", "next.config.ts", "postcss.config.mjs"];

await runScript(() =>
  ensureFresh({ base: root, output: process.env.SETUPSMITH_WEB_BUILD || ".next", inputs }, () => {
    console.log("Building the web app. This happens once after each change.");
    run(process.execPath, [toolPath("next"), "build"], {
      env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
      failure: "The web app could not be built.",
    });
  }),
);
