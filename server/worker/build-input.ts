import { parseSpec } from "@/spec";
import type { Db } from "../db";
import { readManifest } from "../services/projects/project-files";
import { withDiskPaths } from "../storage/disk-paths";
import type { Jobs } from "./build-messages";
import { cacheOf } from "./cache";
import type { ClaimedBuild } from "./claim-build";

type Pinned = Pick<ClaimedBuild, "spec" | "configuration" | "manifestId" | "projectId" | "project">;

/** What the build pinned, with each file's place on this machine. */
export async function loadBuildInput(db: Db, build: Pinned, outputPath: string): Promise<Jobs["build"]["input"]> {
  const { workspaceId } = build.project;
  const { files, emptyFolders } = await readManifest(db, build.manifestId);
  const assets = await db.asset.findMany({
    where: { projectId: build.projectId },
    select: { name: true, size: true, sha256: true },
  });
  return {
    spec: parseSpec(build.spec),
    target: { configuration: build.configuration },
    files: await withDiskPaths(workspaceId, files),
    emptyFolders,
    assets: await withDiskPaths(workspaceId, assets),
    outputPath,
    ...cacheOf(workspaceId),
  };
}
