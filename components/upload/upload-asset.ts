import { type AssetSort, assetTooLarge, MAX_ASSET_BYTES } from "@/spec/assets";
import { PayloadError } from "@/spec/payload-upload";
import { requireEditable } from "../projects/view-only";
import { postBody } from "./post-body";
import { withRetries } from "./retry";

type Upload = { projectId: string; sort: AssetSort; file: File };

/** Adds a file to the project's assets, and gives the name by which a field refers to it. */
export async function uploadAsset({ projectId, sort, file }: Upload): Promise<{ name: string }> {
  requireEditable(projectId);
  if (file.size > MAX_ASSET_BYTES) throw new PayloadError([{ path: file.name, cause: assetTooLarge(sort) }]);
  if (file.size === 0) throw new PayloadError([{ path: file.name, cause: "it is empty" }]);
  const url = `/api/projects/${encodeURIComponent(projectId)}/${sort}s?${new URLSearchParams({ name: file.name })}`;
  try {
    return await withRetries(() => postBody(url, file));
  } catch (error) {
    if (!(error instanceof PayloadError)) throw error;
    throw new PayloadError(error.faults.map(({ cause }) => ({ path: file.name, cause })));
  }
}
