import { SHARED_INPUTS } from "./bundle.js";
import { ensureFresh } from "./freshness.js";
import { root, run, toolPath } from "./project.js";

const INPUTS = [...SHARED_INPUTS, "app", "components", "next.config.ts", "postcss.config.mjs"];

/**
 * Builds the web app unless its build is current.
 * @param {string} output The build's folder, relative to the project.
 * @returns {Promise<void>}
 */
export function ensureWebBuild(output) {
  return ensureFresh({ base: root, output, inputs: INPUTS }, () => {
    console.log("Building the web app. This happens once after each change.");
    run(process.execPath, [toolPath("next"), "build"], {
      env: { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1", SETUPSMITH_WEB_BUILD: output },
      failure: "The web app could not be built.",
    });
  });
}
