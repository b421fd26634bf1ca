import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import pMap from "p-map";
import type { Spec } from "@/spec";
import type { ImportReport, TakenFile } from "@/spec/import/import-result";
import { type Manifest, type PayloadFile, PROJECT_LAYOUT } from "@/spec/payload";
import { PayloadError } from "@/spec/payload-upload";
import {
  MAX_PROJECT_FILE_BYTES,
  PROJECT_FILE_TOO_LARGE,
  parseProjectFile,
} from "@/spec/project-file/parse-project-file";
import { windowsNameKey } from "@/spec/windows-names";
import type { Transaction } from "../../db";
import { runJob } from "../../exchange/run-job";
import { getBlobStore } from "../../storage";
import { withDiskPaths } from "../../storage/disk-paths";
import { recordBlobs } from "../payload/blob-records";

/** A project that is not stored yet. An asset's path is its name. */
export type ReadImport = { spec: Spec; payload: Manifest; assets: PayloadFile[]; report?: ImportReport };

export type Upload = Manifest & { workspaceId: string; main: PayloadFile };

export async function readProjectFolder({ workspaceId, main, files, emptyFolders }: Upload): Promise<ReadImport> {
  const read =
    main.size > MAX_PROJECT_FILE_BYTES
      ? PROJECT_FILE_TOO_LARGE
      : parseProjectFile(await buffer(await getBlobStore().read({ workspaceId, sha256: main.sha256 })));
  if (!read.ok) throw new PayloadError([{ path: `${main.path}, line ${read.line}`, cause: read.message }]);
  const home = main.path.slice(0, -PROJECT_LAYOUT.spec.length);
  function inside<Item extends { path: string }>(folder: string, items: Item[]): Item[] {
    const start = `${home}${folder}/`;
    return items
      .filter(({ path }) => windowsNameKey(path).startsWith(windowsNameKey(start)))
      .map((item) => ({ ...item, path: item.path.slice(start.length) }));
  }
  const folders = inside(
    PROJECT_LAYOUT.payload,
    emptyFolders.map((path) => ({ path })),
  );
  return {
    spec: read.spec,
    payload: { files: inside(PROJECT_LAYOUT.payload, files), emptyFolders: folders.map(({ path }) => path) },
    assets: inside(PROJECT_LAYOUT.assets, files),
  };
}

export async function readScript(
  db: Transaction,
  { workspaceId, main, files, emptyFolders }: Upload,
  signal?: AbortSignal,
): Promise<ReadImport> {
  const tree = { files: await withDiskPaths(workspaceId, files), folders: emptyFolders };
  const result = await runJob("import", { ...tree, script: main.path }, signal);
  if (!result.ok) throw new PayloadError(result.faults);
  const uploaded = new Map(files.map((file) => [windowsNameKey(file.path), file]));
  async function take({ path, from, text }: TakenFile): Promise<PayloadFile> {
    const file = uploaded.get(windowsNameKey(from.replaceAll("\\", "/")));
    if (!file) throw new Error(`The import took "${from}", which was not uploaded.`);
    if (text === undefined) return { ...file, path };
    const blob = await getBlobStore().put(workspaceId, Readable.from([Buffer.from(text)]));
    await recordBlobs(db, workspaceId, [blob]);
    return { ...file, ...blob, path };
  }
  const { spec, report } = result;
  return {
    spec,
    report,
    payload: { files: await pMap(result.files, take), emptyFolders: result.emptyFolders },
    assets: await pMap(result.assets, take),
  };
}
