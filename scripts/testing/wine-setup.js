import { existsSync, readFileSync } from "node:fs";
import { ScriptError } from "../lib/project.js";
import {
  aptInstall,
  aptUpdate,
  findOnPath,
  installableSystem,
  outputOf,
  runAsRoot,
  succeeds,
  writeAsRoot,
} from "./apt.js";

/** @typedef {{ loader: string, server: string }} WinePrograms */

const DEBIAN_WINE = { loader: "/usr/lib/wine/wine64", server: "/usr/lib/wine/wineserver64" };
const LOADER_32 = "/usr/lib/wine/wine";
// Wine tries this name before its 32-bit loader, and Debian ships no such file.
const PRELOADER = "/usr/lib/wine/wine-preloader";
const DISPLAY_TOOLS = ["Xvfb", "xdotool", "import"];
const PACKAGES = ["wine", "wine32:i386", "wine64", "xvfb", "xdotool", "imagemagick", "fonts-liberation", "fonts-wine"];
// Under older versions the official compiler hangs when it starts its compression threads.
const OLDEST_QEMU = 8;

export const WINE_ADVICE =
  "They need x86-64 Linux with Wine (32 and 64 bit), Xvfb, xdotool and ImageMagick. " +
  "On Debian or Ubuntu, npm test installs these when it runs as root or may use sudo without a password.";

/**
 * Wine's programs, if all that the installer tests need is here.
 * @returns {WinePrograms | undefined}
 */
export function findWine() {
  if (process.platform !== "linux" || !DISPLAY_TOOLS.every(findOnPath)) return undefined;
  if (existsSync(DEBIAN_WINE.loader)) return runs32BitPrograms() ? DEBIAN_WINE : undefined;
  const [loader, server] = ["wine", "wineserver"].map(findOnPath);
  return loader && server ? { loader, server } : undefined;
}

/**
 * Installs what `findWine` misses, where that is possible.
 * @returns {void}
 */
export function installWine() {
  const system = installableSystem();
  if (!system || process.arch !== "x64") return;
  console.log(`Installing Wine for the installer tests, with apt: ${PACKAGES.join(" ")}`);
  runAsRoot(["dpkg", "--add-architecture", "i386"]);
  aptUpdate();
  aptInstall(...PACKAGES);
  if (runs32BitPrograms()) return;

  console.log(`This kernel runs no 32-bit programs. Installing qemu-user, and ${PRELOADER} to call it.`);
  installEmulator(system);
  writeAsRoot(PRELOADER, '#!/bin/sh\nexec qemu-i386 "$@"\n', "755");
}

/** @returns {boolean} */
function runs32BitPrograms() {
  return succeeds(LOADER_32, ["--version"]) || succeeds(PRELOADER, [LOADER_32, "--version"]);
}

/** @type {(system: { id: string, codename: string }) => void} */
function installEmulator({ id, codename }) {
  const backports = `${codename}-backports`;
  if (!findRecentQemu() && id === "debian") {
    console.log(`Adding the apt source ${backports}, for qemu ${OLDEST_QEMU} or later.`);
    const format = ["--format", "$(REPO_URI)", `Codename: ${codename}`, "Origin: Debian"];
    const [mirror] = outputOf("apt-get", ["indextargets", ...format]).split("\n");
    if (!mirror) throw new ScriptError(`apt knows no Debian mirror to take ${backports} from.`);
    const source = `deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] ${mirror} ${backports} main\n`;
    writeAsRoot(`/etc/apt/sources.list.d/${backports}.list`, source, "644");
    aptUpdate();
  }
  const offer = findRecentQemu();
  if (!offer) throw new ScriptError(`This kernel needs qemu-user ${OLDEST_QEMU} or later, and apt offers none.`);
  aptInstall(...(offer.includes(backports) ? ["-t", backports] : []), "qemu-user");
}

/**
 * apt's line on a recent enough qemu: `qemu-user | 1:10.0.2+ds-2 | MIRROR SUITE/main amd64 Packages`.
 * @returns {string | undefined}
 */
function findRecentQemu() {
  const offers = outputOf("apt-cache", ["madison", "qemu-user"]).split("\n");
  return offers.find((offer) => Number(/\| (?:\d+:)?(\d+)\./.exec(offer.replace(/ +/g, " "))?.[1]) >= OLDEST_QEMU);
}

/**
 * Whether 32-bit programs run through qemu, under which no time means anything.
 * @returns {boolean}
 */
export function isEmulated() {
  return existsSync(PRELOADER) && readFileSync(PRELOADER, "latin1").startsWith("#!");
}
