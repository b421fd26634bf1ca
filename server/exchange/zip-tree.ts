import { createReadStream, createWriteStream } from "node:fs";
import { mkdir, rename, rm } from "node:fs/promises";
import path from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import type { FileTree } from "../project-build/build-project";

/** Reads one file at a time, and no faster than the zip is taken. */
export function zipTree({ files, folders }: FileTree): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  let reading: Readable | undefined;
  zip.on("error", (error) => output.destroy(error));
  output.on("close", () => reading?.destroy());
  for (const file of files) {
    const options = { mtime: new Date(file.modified), mode: 0o100644 };
    if ("bytes" in file) zip.addBuffer(Buffer.from(file.bytes), file.path, options);
    else {
      zip.addReadStreamLazy(file.path, { ...options, size: file.size }, (provide) => {
        if (output.destroyed) return;
        reading = createReadStream(file.diskPath).on("error", (error) => output.destroy(error));
        provide(null, reading);
      });
    }
  }
  for (const folder of folders) zip.addEmptyDirectory(folder);
  zip.end();
  return output;
}

/** The zip appears only once it is whole. */
export async function writeZip(tree: FileTree, file: string): Promise<void> {
  const draft = `${file}.${process.pid}.partial`;
  await mkdir(path.dirname(file), { recursive: true });
  try {
    await pipeline(zipTree(tree), createWriteStream(draft));
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}
