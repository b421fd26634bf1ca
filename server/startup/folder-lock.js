// Plain JavaScript, because the scripts that run before anything is installed or bundled use it too.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { closeSync, constants, openSync, realpathSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

/** @typedef {{ release(): void }} Lock */

const MACOS_O_EXLOCK = 0x20;

/**
 * Takes a lock that the system itself releases when this process ends, so `kill -9` leaves nothing stale.
 * @param {string} folder An existing folder.
 * @param {string} purpose Locks with different purposes do not exclude each other.
 * @returns {Promise<Lock | undefined>} Nothing if the lock is taken.
 */
export async function tryLock(folder, purpose) {
  try {
    return process.platform === "darwin" ? lockByFile(folder, purpose) : await lockBySocketName(folder, purpose);
  } catch (error) {
    const { code } = /** @type {NodeJS.ErrnoException} */ (error);
    if (code === "EADDRINUSE" || code === "EAGAIN") return undefined;
    throw error;
  }
}

/**
 * Waits for the lock, and holds it while `work` runs.
 * @template T
 * @param {string} folder
 * @param {string} purpose
 * @param {() => T | Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withLock(folder, purpose, work) {
  let lock = await tryLock(folder, purpose);
  while (!lock) {
    await sleep(100);
    lock = await tryLock(folder, purpose);
  }
  try {
    return await work();
  } finally {
    lock.release();
  }
}

/** @type {(folder: string, purpose: string) => Lock} */
function lockByFile(folder, purpose) {
  const flags = constants.O_CREAT | constants.O_NONBLOCK | MACOS_O_EXLOCK;
  const descriptor = openSync(path.join(folder, `.${purpose}.lock`), flags, 0o600);
  return { release: () => closeSync(descriptor) };
}

/** @type {(folder: string, purpose: string) => Promise<Lock>} */
async function lockBySocketName(folder, purpose) {
  const name = `setupsmith-${createHash("sha256")
    .update(`${purpose}:${realpathSync.native(folder)}`)
    .digest("hex")}`;
  const server = createServer((socket) => socket.destroy());
  server.listen(process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `\0${name}`).unref();
  await once(server, "listening");
  return { release: () => void server.close() };
}
