import pMap from "p-map";
import type { PayloadFile } from "@/spec/payload";
import { totalSize } from "@/spec/payload-limits";
import { PayloadError, type PayloadFault, type Release } from "@/spec/payload-upload";
import type { SignedInContext } from "../../access";
import type { Db } from "../../db";
import { getSettings } from "../../settings";
import { getBlobStore } from "../../storage";
import { limitRate } from "../rate-limits";
import { findBlobSizes, recordBlobs } from "./blob-records";
import { withRoom } from "./quota";
import { uploadWorkspace } from "./upload-workspace";
import { readZip, type ZipContents } from "./zip/read-zip";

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
  const zipPath = await getBlobStore().localPath({ workspaceId, sha256 });
  return readZip(zipPath, { name, language, limits: getSettings().limits }, async (zip) => {
    const files = await withRoom(ctx.db, workspaceId, async (take) => {
      await take(totalSize(zip.files), name);
      return storeEntries(ctx.db, workspaceId, zip.files, signal);
    });
    if (signal?.aborted) throw new PayloadError([{ path: name, cause: "unpacking was cancelled" }]);
    const sourceNames = [zip.wrapper, name.replace(/\.zip$/i, "")];
    return { release: { files, emptyFolders: zip.emptyFolders, sourceNames }, notices: zip.notices };
  });
}

async function storeEntries(
  db: Db,
  workspaceId: string,
  entries: ZipContents["files"],
  signal?: AbortSignal,
): Promise<PayloadFile[]> {
  const files: PayloadFile[] = [];
  const faults: PayloadFault[] = [];
  await pMap(
    entries,
    async ({ path, modified, open }) => {
      if (signal?.aborted) return;
      try {
        files.push({ path, modified, ...(await getBlobStore().put(workspaceId, open())) });
      } catch (error) {
        if (!(error instanceof PayloadError)) throw error;
        faults.push(...error.faults);
      }
    },
    { concurrency: 16 },
  ).finally(() => recordBlobs(db, workspaceId, files));
  if (faults.length > 0) throw new PayloadError(faults.sort((a, b) => (a.path < b.path ? -1 : 1)));
  return files;
}
