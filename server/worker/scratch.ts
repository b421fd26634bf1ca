import { mkdir, readdir, rm } from "node:fs/promises";
import path from "node:path";
import type { Db } from "../db";
import { getSettings } from "../settings";
import type { Claim } from "./build-reporter";

function scratchRoot(): string {
  return path.join(getSettings().dataDir, "build-scratch");
}

function folderName({ id, attempt }: Claim): string {
  return `${id}.${attempt}`;
}

function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

export async function withScratchDir<Result>(claim: Claim, work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = path.join(scratchRoot(), folderName(claim));
  await mkdir(folder, { recursive: true, mode: 0o700 });
  try {
    return await work(folder);
  } finally {
    await remove(folder);
  }
}

/** Removes what killed workers left behind. */
export async function removeAbandonedScratch(db: Db): Promise<void> {
  await mkdir(scratchRoot(), { recursive: true, mode: 0o700 });
  // Listed first: a folder is made after its claim, so one in use is always among the claims read below.
  const names = await readdir(scratchRoot());
  if (names.length === 0) return;
  const claims = await db.build.findMany({ where: { status: "running" }, select: { id: true, attempt: true } });
  const inUse = new Set(claims.map(folderName));
  for (const name of names) if (!inUse.has(name)) await remove(path.join(scratchRoot(), name));
}
