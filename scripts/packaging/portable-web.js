import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../lib/project.js";
import { collectLicences } from "./licences.js";

const BUILD = path.join(root, ".next");
const PORTABLE = path.join(root, ".web");

const ONLY_FOR_BUILDING =
  /^(\.made-from|build|cache|dev|diagnostics|lock|node_modules|trace|trace-build|turbopack|types)(\/|$)|\.(map|nft\.json)$/;

/**
 * The packages that Next left out of a build, by the name under which its code asks for them. That name ends with a
 * hash, and is a link in the build's own node_modules.
 * @param {string} build
 * @returns {Map<string, string>}
 */
export function externalPackages(build) {
  const links = path.join(build, "node_modules");
  const aliases = readdirSync(links).flatMap((name) =>
    name.startsWith("@") ? readdirSync(path.join(links, name)).map((inner) => `${name}/${inner}`) : [name],
  );
  return new Map(aliases.map((alias) => [alias, alias.replace(/-[0-9a-f]{16}$/, "")]));
}

/**
 * Turns the web build into `.web/`, a Next project that runs from any folder. Next cannot build inside node_modules.
 * @returns {Promise<void>}
 */
export async function writePortableWeb() {
  rmSync(PORTABLE, { recursive: true, force: true });
  copyBuild(path.join(PORTABLE, ".next"));
  cpSync(path.join(root, "public"), path.join(PORTABLE, "public"), { recursive: true });
  writeFileSync(path.join(PORTABLE, "LICENSES.txt"), collectLicences());
  // As JavaScript, the configuration needs no compiler at run time.
  const { build } = await import("esbuild");
  await build({
    entryPoints: [path.join(root, "next.config.ts")],
    outfile: path.join(PORTABLE, "next.config.js"),
    define: { "process.env.SETUPSMITH_WEB_BUILD": '".next"' },
  });
}

/** @type {(target: string) => void} */
function copyBuild(target) {
  // npm packs no links, so the code must ask for packages by their real names.
  const externals = externalPackages(BUILD);
  const quotedRoot = JSON.stringify(path.resolve(root));
  /** @type {(relative: string) => void} */
  const copyFolder = (relative) => {
    mkdirSync(path.join(target, relative), { recursive: true });
    for (const entry of readdirSync(path.join(BUILD, relative), { withFileTypes: true })) {
      const name = path.posix.join(relative, entry.name);
      const [from, to] = [path.join(BUILD, name), path.join(target, name)];
      if (ONLY_FOR_BUILDING.test(name)) continue;
      if (entry.isDirectory()) copyFolder(name);
      else if (/^server\/.*\.js$/.test(name)) writeFileSync(to, replaceEach(readFileSync(from, "utf8"), externals));
      else if (name.startsWith("required-server-files.")) {
        writeFileSync(to, readFileSync(from, "utf8").replaceAll(quotedRoot, '"."'));
      } else cpSync(from, to);
    }
  };
  copyFolder("");
}

/** @type {(text: string, replacements: Map<string, string>) => string} */
function replaceEach(text, replacements) {
  return [...replacements].reduce((result, [from, to]) => result.replaceAll(from, to), text);
}
