import { ICON_TOO_LARGE, MAX_ICON_BYTES, PayloadError } from "@/spec/payload-upload";
import { postBody } from "./post-body";
import { withRetries } from "./retry";

/** Adds an image to the project's assets as an .ico, and gives the name for `product.icon`. */
export async function uploadIcon({ projectId, file }: { projectId: string; file: File }): Promise<{ name: string }> {
  if (file.size > MAX_ICON_BYTES) throw new PayloadError([{ path: file.name, cause: ICON_TOO_LARGE }]);
  try {
    return await withRetries(() => postBody(`/api/projects/${encodeURIComponent(projectId)}/icons`, file));
  } catch (error) {
    if (!(error instanceof PayloadError)) throw error;
    throw new PayloadError(error.faults.map(({ cause }) => ({ path: file.name, cause })));
  }
}
