import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { withLock } from "@/server/startup/folder-lock";

/** Holds what is slow to make and the same for every run. It may be deleted at any time between runs. */
export function cacheFolder(): string {
  const folder = path.join(process.env.XDG_CACHE_HOME || path.join(homedir(), ".cache"), "setupsmith-tests");
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Returns the cached folder `name`, which `fill` makes once. Nobody ever sees it half filled. */
export async function cached(name: string, fill: (emptyFolder: string) => Promise<void>): Promise<string> {
  const folder = path.join(cacheFolder(), name.replace(/[^\w.-]+/g, "_"));
  await withLock(cacheFolder(), path.basename(folder), async () => {
    if (existsSync(folder)) return;
    const draft = `${folder}.new`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft);
    await fill(draft);
    renameSync(draft, folder);
  });
  return folder;
}
