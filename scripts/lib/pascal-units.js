import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ensureFresh } from "./freshness.js";
import { root } from "./project.js";

const UNITS = "spec/pascal/units";
const SNIPPETS = "spec/code/snippets";
const OUTPUT = "spec/generated";

/**
 * @param {string} folder
 * @param {string} fileName
 * @param {string} exported
 * @returns {void}
 */
function writeModule(folder, fileName, exported) {
  const sources = readdirSync(path.join(root, folder))
    .filter((name) => name.endsWith(".pas"))
    .sort()
    .map((name) => [path.parse(name).name, readFileSync(path.join(root, folder, name), "utf8").replaceAll("\r", "")]);
  const table = JSON.stringify(Object.fromEntries(sources), null, 2);
  writeFileSync(path.join(root, OUTPUT, fileName), `export const ${exported}: Record<string, string> = ${table};\n`);
}

/**
 * Copies the Pascal units and snippets into modules, which every bundler and test runner can import without a loader.
 * @returns {Promise<void>}
 */
export function ensurePascalUnits() {
  return ensureFresh({ base: root, output: OUTPUT, inputs: [UNITS, SNIPPETS] }, () => {
    mkdirSync(path.join(root, OUTPUT), { recursive: true });
    writeModule(UNITS, "pascal-units.ts", "UNIT_SOURCES");
    writeModule(SNIPPETS, "pascal-snippets.ts", "SNIPPET_SOURCES");
  });
}
