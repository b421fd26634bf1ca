import type { Transaction } from "../../db";
import { copyBlobs } from "../payload/copy-blobs";
import { readManifest } from "./project-files";

/** The manifests that a project, its versions and its builds point to. */
export async function listManifestIds(db: Transaction, projectId: string): Promise<string[]> {
  const select = { manifestId: true };
  const users = [
    ...(await db.project.findMany({ where: { id: projectId }, select })),
    ...(await db.projectVersion.findMany({ where: { projectId }, select })),
    ...(await db.build.findMany({ where: { projectId }, select })),
  ];
  return [...new Set(users.flatMap(({ manifestId }) => manifestId ?? []))];
}

export async function copyManifestBlobs(db: Transaction, manifestId: string, from: string, to: string): Promise<void> {
  await copyBlobs(db, from, to, (await readManifest(db, manifestId)).files);
}

/** Returns the id of the copy. The workspace must hold the blobs already. */
export async function copyManifest(db: Transaction, manifestId: string, workspaceId: string): Promise<string> {
  const { content, fileCount, totalBytes } = await db.manifest.findUniqueOrThrow({ where: { id: manifestId } });
  const data = { workspaceId, content: content as object, fileCount, totalBytes };
  return (await db.manifest.create({ data, select: { id: true } })).id;
}

/** A duplicate may share a manifest with its original, so only those that nothing points to go. */
export async function dropUnusedManifests(db: Transaction, ids: string[]): Promise<void> {
  const none = { none: {} };
  await db.manifest.deleteMany({ where: { id: { in: ids }, projects: none, builds: none, versions: none } });
}
