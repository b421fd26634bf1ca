import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ensureFresh } from "./freshness.js";
import { root } from "./project.js";

const UNITS = "spec/pascal/units";
const OUTPUT = "spec/generated";

/**
 * Copies the Pascal units into a module, which every bundler and test runner can import without a loader.
 * @returns {Promise<void>}
 */
export function ensurePascalUnits() {
  return ensureFresh({ base: root, output: OUTPUT, inputs: [UNITS] }, () => {
    const sources = readdirSync(path.join(root, UNITS))
      .sort()
      .map((name) => [path.parse(name).name, readFileSync(path.join(root, UNITS, name), "utf8").replaceAll("\r", "")]);
    const table = JSON.stringify(Object.fromEntries(sources), null, 2);
    mkdirSync(path.join(root, OUTPUT), { recursive: true });
    writeFileSync(
      path.join(root, OUTPUT, "pascal-units.ts"),
      `export const UNIT_SOURCES: Record<string, string> = ${table};\n`,
    );
  });
}
