import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/project.js";

const NOTICE = /^(licen[cs]e|notice|thirdpartynotices)/i;

/**
 * The notices of the development packages. The web build holds parts of some, and none is installed beside it.
 * @returns {string}
 */
export function collectLicences() {
  /** @type {Record<string, { dev?: boolean }>} */
  const packages = JSON.parse(readFileSync(path.join(root, "package-lock.json"), "utf8")).packages;
  return Object.keys(packages)
    .filter((location) => packages[location]?.dev && existsSync(path.join(root, location)))
    .flatMap((location) =>
      readdirSync(path.join(root, location), { withFileTypes: true })
        .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
        .map(({ name }) => `==== ${location}/${name}\n\n${readFileSync(path.join(root, location, name), "utf8")}`),
    )
    .join("\n\n");
}
