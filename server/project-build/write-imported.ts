import { mkdir, rm, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import pMap from "p-map";
import type { CompilerHost } from "@/compiler/host/host";
import type { ImportedScript, TakenFile } from "@/spec/import/import-result";
import { PROJECT_LAYOUT } from "@/spec/payload";
import { formatProjectFile } from "@/spec/project-file/format-project-file";
import { companionFiles } from "../exchange/project-tree";
import { writeTree } from "../exchange/write-tree";

const CHUNK_BYTES = 2 ** 20;

function* chunksOf(host: CompilerHost, { from, size }: TakenFile): Generator<Uint8Array> {
  for (let offset = 0; offset < size; offset += CHUNK_BYTES)
    yield host.read(from, offset, Math.min(CHUNK_BYTES, size - offset));
}

/** Installed files get the time of their source, so the copy keeps it. */
async function copy(host: CompilerHost, file: TakenFile, folder: string): Promise<void> {
  const target = path.join(folder, file.path);
  await mkdir(path.dirname(target), { recursive: true });
  await writeFile(target, file.text ?? chunksOf(host, file));
  await utimes(target, file.modified / 1000, file.modified / 1000);
}

/** Fills a folder that is new or empty. After a failure it is empty again. */
export async function writeImported(imported: ImportedScript, host: CompilerHost, folder: string): Promise<void> {
  const [payload, assets] = [path.join(folder, PROJECT_LAYOUT.payload), path.join(folder, PROJECT_LAYOUT.assets)];
  const specFile = path.join(folder, PROJECT_LAYOUT.spec);
  try {
    for (const inner of ["", ...imported.emptyFolders]) await mkdir(path.join(payload, inner), { recursive: true });
    await pMap(imported.files, (file) => copy(host, file, payload), { concurrency: 8, stopOnError: false });
    for (const file of imported.assets) await copy(host, file, assets);
    await writeFile(specFile, formatProjectFile(imported.spec));
    await writeTree({ files: companionFiles(), folders: [] }, folder);
  } catch (error) {
    for (const made of [payload, assets, specFile]) await rm(made, { recursive: true, force: true });
    throw error instanceof AggregateError ? error.errors[0] : error;
  }
}
