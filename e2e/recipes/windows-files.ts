import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Wine } from "../support/wine";

export function filesOn(wine: Wine) {
  return {
    exists: (file: string) => existsSync(wine.hostPath(file)),
    read: (file: string) => readFileSync(wine.hostPath(file), "utf8"),
    write(file: string, content: string | Uint8Array) {
      mkdirSync(path.dirname(wine.hostPath(file)), { recursive: true });
      writeFileSync(wine.hostPath(file), content);
    },
    /** Files and folders at any depth, without the uninstaller's own. */
    list: (folder: string) =>
      readdirSync(wine.hostPath(folder), { recursive: true, encoding: "utf8" })
        .filter((name) => !/^unins\d/.test(name))
        .sort(),
  };
}
