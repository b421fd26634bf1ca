import { createSHA256, sha256 } from "hash-wasm";
import pMap from "p-map";
import { PayloadError, type PayloadFault } from "@/spec/payload-upload";
import type { SelectedFile } from "./selection";

export type HashedFile = SelectedFile & { sha256: string; size: number };

export const UNREADABLE = "the browser cannot read it; it may have been changed, moved or locked since it was chosen";

/** Small enough that hashing one slice does not hold up the page. */
const SLICE_BYTES = 2 * 2 ** 20;

export async function hashFiles(
  files: SelectedFile[],
  signal: AbortSignal | undefined,
  onRead: (bytes: number, files: number) => void,
): Promise<HashedFile[]> {
  const faults: PayloadFault[] = [];
  const hashed = await pMap(
    files,
    async ({ path, file }) => {
      const hash = await hashFile(file, signal, (bytes) => onRead(bytes, 0)).catch((error: unknown) => {
        signal?.throwIfAborted();
        if (!(error instanceof DOMException)) throw error;
        faults.push({ path, cause: UNREADABLE });
        return "";
      });
      onRead(0, 1);
      return { path, file, sha256: hash, size: file.size };
    },
    { concurrency: 8, signal },
  );
  if (faults.length > 0) throw new PayloadError(faults);
  return hashed;
}

/** WebCrypto cannot hash a stream, and is missing from pages served over plain HTTP. */
export async function hashFile(
  file: Blob,
  signal: AbortSignal | undefined,
  onRead: (bytes: number) => void,
): Promise<string> {
  const readSlice = async (start: number): Promise<Uint8Array> => {
    const slice = new Uint8Array(await file.slice(start, start + SLICE_BYTES).arrayBuffer());
    signal?.throwIfAborted();
    onRead(slice.length);
    return slice;
  };
  if (file.size <= SLICE_BYTES) return sha256(await readSlice(0));
  const hasher = await createSHA256();
  for (let start = 0; start < file.size; start += SLICE_BYTES) hasher.update(await readSlice(start));
  return hasher.digest();
}
