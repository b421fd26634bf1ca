import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import type { Readable } from "node:stream";
import {
  type BlobKey,
  type BlobStore,
  type ByteRange,
  isSha256,
  requireKey,
  requireWorkspaceId,
  type StoredBlob,
} from "./blob-store";
import { HashMismatchError, MissingBlobError } from "./errors";

const INCOMING = "incoming";

/** `forget` removes the blobs themselves that have not been used since then, for a store of copies. */
export type LocalBlobStore = BlobStore & { forget(before: Date): Promise<void> };

/** Keeps each blob at `root/<workspace>/<first two digits>/<sha256>`. */
export function createLocalBlobStore(root: string): LocalBlobStore {
  function workspaceFolder(workspaceId: string): string {
    requireWorkspaceId(workspaceId);
    return path.resolve(root, workspaceId);
  }

  function blobPath({ workspaceId, sha256 }: BlobKey): string {
    requireKey({ workspaceId, sha256 });
    return path.join(workspaceFolder(workspaceId), sha256.slice(0, 2), sha256);
  }

  const orMissing =
    (key: BlobKey) =>
    (error: unknown): never => {
      throw isAbsent(error) ? new MissingBlobError(`${key.workspaceId}/${key.sha256}`) : error;
    };

  async function removeOld(isWanted: (shelf: string) => boolean, before: Date): Promise<void> {
    for (const workspace of await namesIn(root)) {
      for await (const { file, modified } of filesIn(path.join(root, workspace), isWanted)) {
        if (modified < before) await fs.rm(file, { force: true });
      }
    }
  }

  const store: LocalBlobStore = {
    async put(workspaceId: string, content: AsyncIterable<Uint8Array>, expectedSha256?: string): Promise<StoredBlob> {
      const partial = path.join(workspaceFolder(workspaceId), INCOMING, randomUUID());
      await makeFolder(path.dirname(partial));
      try {
        const stored = await writeHashed(partial, content);
        if (expectedSha256 !== undefined && stored.sha256 !== expectedSha256) {
          throw new HashMismatchError(expectedSha256, stored.sha256);
        }
        const target = blobPath({ workspaceId, sha256: stored.sha256 });
        await makeFolder(path.dirname(target));
        await moveIntoPlace(partial, target);
        await syncFolder(path.dirname(target));
        return stored;
      } catch (error) {
        await fs.rm(partial, { force: true });
        throw error;
      }
    },

    async read(key: BlobKey, range?: ByteRange): Promise<Readable> {
      // Opening first makes a missing blob a rejection, not an error event on a stream already handed out.
      const file = await fs.open(blobPath(key)).catch(orMissing(key));
      return file.createReadStream(range);
    },

    async localPath(key: BlobKey): Promise<string> {
      const file = blobPath(key);
      await fs.access(file).catch(orMissing(key));
      return file;
    },

    has: async (key) =>
      fs.access(blobPath(key)).then(
        () => true,
        (error: unknown) => (isAbsent(error) ? false : Promise.reject(error)),
      ),

    async *list(workspaceId) {
      for await (const { file, size, modified } of filesIn(
        workspaceFolder(workspaceId),
        (shelf) => shelf !== INCOMING,
      )) {
        const sha256 = path.basename(file);
        if (isSha256(sha256)) yield { sha256, size, modified };
      }
    },

    async check() {
      await makeFolder(root);
      await fs.access(root, fs.constants.R_OK | fs.constants.W_OK);
    },

    tidy: (before) => removeOld((shelf) => shelf === INCOMING, before),
    forget: (before) => removeOld((shelf) => shelf !== INCOMING, before),

    async copy(key: BlobKey, toWorkspaceId: string): Promise<void> {
      const target = blobPath({ workspaceId: toWorkspaceId, sha256: key.sha256 });
      await makeFolder(path.dirname(target));
      try {
        // Blobs never change, so two workspaces can share one file.
        await fs.link(blobPath(key), target);
        await syncFolder(path.dirname(target));
      } catch {
        await store.put(toWorkspaceId, await store.read(key), key.sha256);
      }
    },

    async delete(key: BlobKey): Promise<void> {
      await fs.rm(blobPath(key), { force: true });
    },
  };
  return store;
}

function isAbsent(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
}

function namesIn(folder: string): Promise<string[]> {
  return fs.readdir(folder).catch((error: unknown) => (isAbsent(error) ? [] : Promise.reject(error)));
}

/** The files in some of a workspace's subfolders. Others may be adding and removing them meanwhile. */
async function* filesIn(
  folder: string,
  isWanted: (shelf: string) => boolean,
): AsyncGenerator<{ file: string; size: number; modified: Date }> {
  for (const shelf of (await namesIn(folder)).filter(isWanted)) {
    for (const name of await namesIn(path.join(folder, shelf))) {
      const file = path.join(folder, shelf, name);
      const stats = await fs.stat(file).catch(() => undefined);
      if (stats) yield { file, size: stats.size, modified: stats.mtime };
    }
  }
}

async function writeHashed(target: string, content: AsyncIterable<Uint8Array>): Promise<StoredBlob> {
  const hash = createHash("sha256");
  let size = 0;
  const file = await fs.open(target, "wx", 0o600);
  try {
    for await (const chunk of content) {
      hash.update(chunk);
      size += chunk.length;
      await file.appendFile(chunk);
    }
    await file.sync();
  } finally {
    await file.close();
  }
  return { sha256: hash.digest("hex"), size };
}

async function moveIntoPlace(partial: string, target: string): Promise<void> {
  try {
    await fs.rename(partial, target);
  } catch (error) {
    // Windows does not replace a file that is being read. That file has the same content, so it will do.
    if (!(await fs.stat(target).catch(() => undefined))?.isFile()) throw error;
    await fs.rm(partial);
  }
}

async function makeFolder(folder: string): Promise<void> {
  const firstCreated = await fs.mkdir(folder, { recursive: true, mode: 0o700 });
  if (!firstCreated) return;
  for (let created = folder; created.length >= firstCreated.length; created = path.dirname(created)) {
    await syncFolder(path.dirname(created));
  }
}

/** A new name survives a power cut only once its folder is flushed. Windows offers no such call. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await fs.open(folder);
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
