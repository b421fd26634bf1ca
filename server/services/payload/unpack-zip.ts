import pMap from "p-map";
import type { PayloadFile } from "@/spec/payload";
import { totalSize } from "@/spec/payload-limits";
import { PayloadError, type PayloadFault, type Release } from "@/spec/payload-upload";
import type { SignedInContext } from "../../access";
import { getSettings } from "../../settings";
import { getBlobStore } from "../../storage";
import { limitRate } from "../rate-limits";
import { findBlobSizes, recordBlobs } from "./blob-records";
import { overQuota, roomLeft } from "./quota";
import { uploadWorkspace } from "./upload-workspace";
import { readZip } from "./zip/read-zip";

export type ZipUpload = { projectId?: string; workspaceId?: string; sha256: string; name: string; language: string };

/** Turns an uploaded zip into blobs. The project is untouched until the release is committed, so cancelling is safe. */
export async function unpackZip(
  ctx: SignedInContext,
  { sha256, name, language, ...place }: ZipUpload,
  signal?: AbortSignal,
): Promise<{ release: Release; notices: string[] }> {
  const workspaceId = await uploadWorkspace(ctx, place);
  if (!(await findBlobSizes(ctx.db, workspaceId, [sha256])).has(sha256)) {
    throw new PayloadError([{ path: name, cause: "it has not been uploaded" }]);
  }
  await limitRate(ctx.db, "uploads", ctx.userId);
  const store = getBlobStore();
  const zipPath = await store.localPath({ workspaceId, sha256 });
  return readZip(zipPath, { name, language, limits: getSettings().limits }, async (zip) => {
    if (totalSize(zip.files) > (await roomLeft(ctx.db, workspaceId)))
      throw new PayloadError([{ path: name, cause: overQuota() }]);
    const files: PayloadFile[] = [];
    const faults: PayloadFault[] = [];
    await pMap(
      zip.files,
      async ({ path, modified, open }) => {
        if (signal?.aborted) return;
        try {
          files.push({ path, modified, ...(await store.put(workspaceId, open())) });
        } catch (error) {
          if (!(error instanceof PayloadError)) throw error;
          faults.push(...error.faults);
        }
      },
      { concurrency: 16 },
    ).finally(() => recordBlobs(ctx.db, workspaceId, files));
    if (signal?.aborted) throw new PayloadError([{ path: name, cause: "unpacking was cancelled" }]);
    if (faults.length > 0) throw new PayloadError(faults.sort((a, b) => (a.path < b.path ? -1 : 1)));
    const sourceNames = [zip.wrapper, name.replace(/\.zip$/i, "")];
    return { release: { files, emptyFolders: zip.emptyFolders, sourceNames }, notices: zip.notices };
  });
}
