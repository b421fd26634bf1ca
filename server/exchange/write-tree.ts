import { copyFile, mkdir, mkdtemp, readdir, rename, rm, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import pMap from "p-map";
import type { MappedFile } from "../build/mapped-host";
import type { FileTree } from "../project-build/build-project";

async function place(file: MappedFile, folder: string): Promise<void> {
  const target = path.join(folder, file.path);
  await mkdir(path.dirname(target), { recursive: true });
  await ("bytes" in file ? writeFile(target, file.bytes) : copyFile(file.diskPath, target));
  await utimes(target, new Date(file.modified), new Date(file.modified));
}

/** Fills a folder that is new or empty. The files appear only once all of them are written. */
export async function writeTree({ files, folders }: FileTree, folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  const draft = await mkdtemp(path.join(folder, ".partial-"));
  try {
    for (const empty of folders) await mkdir(path.join(draft, empty), { recursive: true });
    await pMap(files, (file) => place(file, draft), { concurrency: 16, stopOnError: false }).catch(
      (error: AggregateError) => Promise.reject(error.errors[0]),
    );
    for (const name of await readdir(draft)) await rename(path.join(draft, name), path.join(folder, name));
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
