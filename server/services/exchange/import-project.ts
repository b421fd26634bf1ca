import { MAX_ASSET_BYTES } from "@/spec/assets";
import type { ImportReport } from "@/spec/import/import-result";
import { isProjectFile } from "@/spec/import/importables";
import { totalSize } from "@/spec/payload-limits";
import { arrangeTree } from "@/spec/payload-paths";
import { PayloadError, type Release } from "@/spec/payload-upload";
import type { SignedInContext } from "../../access";
import { requireDatabaseRoom } from "../database-quota";
import { workspaceForNewProject } from "../own-workspace";
import { toManifest } from "../payload/commit-release";
import { specColumns } from "../projects/spec-columns";
import { limitRate } from "../rate-limits";
import { readProjectFolder, readScript } from "./read-import";

/** `main` is the path of the script, or of `setupsmith.json`, in the release. */
export type ImportRequest = { release: Release; main: string; workspaceId?: string };

/** Makes a project of uploaded files. It is stored whole or not at all. */
export async function importProject(
  ctx: SignedInContext,
  request: ImportRequest,
  signal?: AbortSignal,
): Promise<{ id: string; report?: ImportReport }> {
  const { db } = ctx;
  const workspaceId = await workspaceForNewProject(ctx, request.workspaceId);
  await limitRate(db, "jobs", ctx.userId);
  await requireDatabaseRoom(db, workspaceId);
  const uploaded = await toManifest(ctx, workspaceId, request.release);
  const main = uploaded.files.find(({ path }) => path === request.main.normalize());
  if (!main) throw new PayloadError([{ path: request.main, cause: "it is not among the files" }]);
  const upload = { ...uploaded, workspaceId, main };
  const { spec, payload, assets, report } = await (isProjectFile(main.path)
    ? readProjectFolder(upload)
    : readScript(db, upload, signal));

  const { files, emptyFolders, faults } = arrangeTree(
    { files: payload.files, folders: payload.emptyFolders },
    { keepWrapper: true },
  );
  for (const { path, size } of assets) {
    if (size > MAX_ASSET_BYTES)
      faults.push({ path, cause: "it is over the limit of 16 MiB for an icon, a picture or a document" });
  }
  if (signal?.aborted) faults.push({ path: "", cause: "the import was cancelled" });
  if (faults.length > 0) throw new PayloadError(faults);

  const workspace = { connect: { id: workspaceId } };
  const manifest = {
    workspace,
    content: { files, emptyFolders },
    fileCount: files.length,
    totalBytes: totalSize(files),
  };
  const { id } = await db.project.create({
    data: {
      workspace,
      ...specColumns(spec),
      manifest: { create: manifest },
      assets: { createMany: { data: assets.map(({ path, sha256, size }) => ({ name: path, sha256, size })) } },
    },
    select: { id: true },
  });
  return { id, report };
}
