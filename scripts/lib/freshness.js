import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { withLock } from "../../server/startup/folder-lock.js";

const NOT_AN_INPUT = /\.(test|spec)\.tsx?$|^\./;

/**
 * A digest of the names and contents under `inputs`. File times would mislead after a checkout or a copy.
 * @param {string} base The folder that `inputs` are relative to.
 * @param {string[]} inputs Files and folders. Missing ones count as empty.
 * @returns {string}
 */
function fingerprint(base, inputs) {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  /** @type {(relative: string) => void} */
  const add = (relative) => {
    const absolute = path.join(base, relative);
    const stats = statSync(absolute, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`\0${relative}\0${stats.size}\0`).update(readFileSync(absolute));
    if (!stats?.isDirectory()) return;
    for (const name of readdirSync(absolute).sort()) if (!NOT_AN_INPUT.test(name)) add(`${relative}/${name}`);
  };
  inputs.forEach(add);
  return hash.digest("hex");
}

/**
 * @typedef {object} Product
 * @property {string} base The folder that the other paths are relative to.
 * @property {string} output A folder. It holds the digest of the inputs that it was made from.
 * @property {string[]} inputs
 */

/**
 * Calls `make` unless the output was made from today's inputs. Of two processes, one makes it and the other waits.
 * @param {Product} product
 * @param {() => void | Promise<void>} make
 * @returns {Promise<void>}
 */
export async function ensureFresh(product, make) {
  const stamp = path.resolve(product.base, product.output, ".made-from");
  const digest = fingerprint(product.base, product.inputs);
  /** @type {() => boolean} */
  const isFresh = () => existsSync(stamp) && readFileSync(stamp, "utf8") === digest;
  if (isFresh()) return;
  await withLock(product.base, `make-${product.output.replace(/\W/g, "")}`, async () => {
    if (isFresh()) return;
    // Without its stamp, the output of an interrupted run is made again.
    rmSync(stamp, { force: true });
    await make();
    writeFileSync(stamp, digest);
  });
}
