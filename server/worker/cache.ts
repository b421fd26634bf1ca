import path from "node:path";
import { trimCache } from "../build/compression-cache";
import { getSettings } from "../settings";

function cacheRoot(): string {
  return path.join(getSettings().dataDir, "compression-cache");
}

/** Each workspace has its own, so the time that a build takes tells nothing of another's files. */
export function cacheOf(workspaceId: string): { cacheFolder: string; cacheBytes: number } {
  return { cacheFolder: path.join(cacheRoot(), workspaceId), cacheBytes: getSettings().limits.cacheBytes };
}

/** Holds all workspaces together to the cap. */
export function trimCaches(): Promise<void> {
  return trimCache(cacheRoot(), getSettings().limits.cacheBytes, { recursive: true }).catch(() => undefined);
}
