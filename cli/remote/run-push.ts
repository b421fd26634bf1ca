import { formatSize, totalSize } from "@/spec/payload-limits";
import type { ServerFlags } from "../commands/remote-options";
import { explainDiskFault } from "../exit";
import { printable } from "../print";
import { type Watchers, watchBuild } from "../watch-build";
import { Client, readTarget } from "./client";
import { folderOf, readFolder } from "./read-folder";
import { findMissing, sendFiles } from "./send-files";

/** Returns the version in the project's history that holds exactly what was pushed. */
export async function pushFolder(
  client: Client,
  folder: string,
  { signal, onProgress, clearProgress }: Watchers,
): Promise<number> {
  const { name, isProject, files, emptyFolders } = await readFolder(folder, signal).catch(explainDiskFault);
  const missing = await findMissing(client, files);
  const totalBytes = totalSize(missing);
  let doneBytes = 0;
  await sendFiles(client, missing, signal, (bytes) => {
    doneBytes += bytes;
    onProgress({ doneBytes, totalBytes });
  });

  const listing = { files: files.map(({ diskPath: _local, ...file }) => file), emptyFolders };
  const { versionNumber, notices } = await client.json<{ versionNumber: number; notices: string[] }>(
    "PUT",
    `${client.projectPath}/${isProject ? "folder" : "files"}`,
    isProject ? listing : { ...listing, sourceNames: [name] },
  );
  const amount = (count: number, bytes: number): string =>
    `${count} ${count === 1 ? "file" : "files"} (${formatSize(bytes)})`;
  const skipped = amount(files.length - missing.length, totalSize(files) - totalBytes);
  clearProgress();
  console.log(`Uploaded ${amount(missing.length, totalBytes)}, and skipped ${skipped} that the server has.`);
  console.log(
    `Pushed ${isProject ? "the design and its files" : "the files"} as version ${versionNumber} in the history.`,
  );
  for (const notice of notices) console.error(`notice: ${printable(notice)}`);
  return versionNumber;
}

export async function runPush(input: string, flags: ServerFlags): Promise<void> {
  const [folder, target] = [folderOf(input), readTarget(flags)];
  await watchBuild(async (watchers) => {
    const client = new Client(target, watchers.signal);
    await client.requireScopes(["write"]);
    await pushFolder(client, folder, watchers);
  }, "push");
}
