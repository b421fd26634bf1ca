import pMap from "p-map";
import { getBlobStore } from ".";

/** For a process that knows nothing of the blob store. */
export function withDiskPaths<File extends { sha256: string }>(
  workspaceId: string,
  files: readonly File[],
): Promise<(File & { diskPath: string })[]> {
  return pMap(
    files,
    async (file) => ({ ...file, diskPath: await getBlobStore().localPath({ workspaceId, sha256: file.sha256 }) }),
    { concurrency: 16 },
  );
}
