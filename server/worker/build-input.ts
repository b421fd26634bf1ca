import pMap from "p-map";
import { parseSpec } from "@/spec";
import type { Db } from "../db";
import { readManifest } from "../services/projects/project-files";
import { getBlobStore } from "../storage";
import type { Jobs } from "./build-messages";
import type { ClaimedBuild } from "./claim-build";

const AT_ONCE = { concurrency: 16 };

/** What the build pinned, with each file's place on this machine. */
export async function loadBuildInput(db: Db, build: ClaimedBuild, outputPath: string): Promise<Jobs["build"]["input"]> {
  const { workspaceId } = build.project;
  const locate = async <File extends { sha256: string }>(file: File): Promise<File & { diskPath: string }> => ({
    ...file,
    diskPath: await getBlobStore().localPath({ workspaceId, sha256: file.sha256 }),
  });
  const { files, emptyFolders } = await readManifest(db, build.manifestId);
  const assets = await db.asset.findMany({
    where: { projectId: build.projectId },
    select: { name: true, size: true, sha256: true },
  });
  return {
    spec: parseSpec(build.spec),
    target: { configuration: build.configuration },
    files: await pMap(files, locate, AT_ONCE),
    emptyFolders,
    assets: await pMap(assets, locate, AT_ONCE),
    outputPath,
  };
}
