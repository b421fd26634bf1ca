import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

export type SmallDisk = { fill(pids: number[]): void; free(pids: number[]): void; close(): void };

/** A small file system of its own at `folder`. Where mounting is not allowed, the processes' file size limit stands in. */
export function openSmallDisk(folder: string): SmallDisk {
  mkdirSync(folder, { recursive: true });
  if (spawnSync("mount", ["-t", "tmpfs", "-o", "size=48m", "tmpfs", folder]).status !== 0) {
    const limit =
      (bytes: string) =>
      (pids: number[]): void => {
        for (const pid of pids) execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${bytes}:`]);
      };
    return { fill: limit("1000"), free: limit("unlimited"), close() {} };
  }
  const filler = path.join(folder, "filler");
  return {
    fill() {
      try {
        writeFileSync(filler, Buffer.alloc(48 * 2 ** 20));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOSPC") throw error;
      }
    },
    free: () => rmSync(filler),
    close: () => void execFileSync("umount", ["--lazy", folder]),
  };
}
