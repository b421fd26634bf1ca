import { isLitter } from "@/spec/payload-paths";
import { PayloadError, type PayloadFault } from "@/spec/payload-upload";
import type { Selection } from "./selection";

/** For file inputs. With `webkitdirectory`, browsers do not tell of empty folders; only a drop keeps those. */
export function readPicked(fileList: Iterable<File>): Selection {
  return { files: [...fileList].map((file) => ({ path: file.webkitRelativePath || file.name, file })), folders: [] };
}

/** Call this in the drop handler before any `await`: browsers empty the transfer once the event is over. */
export async function readDrop(dataTransfer: DataTransfer): Promise<Selection> {
  const dropped = [...dataTransfer.items]
    .filter((item) => item.kind === "file")
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const selection: Selection = { files: [], folders: [] };
  const faults: PayloadFault[] = [];

  async function walk(entry: FileSystemEntry, path: string): Promise<void> {
    try {
      if (entry.isDirectory) {
        selection.folders.push(path);
        const children = await listFolder(entry as FileSystemDirectoryEntry);
        await Promise.all(children.map((child) => walk(child, `${path}/${child.name}`)));
      } else {
        const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
        selection.files.push({ path, file });
      }
    } catch {
      if (!isLitter(path))
        faults.push({ path, cause: "the browser cannot read it; it may be locked or a broken link" });
    }
  }

  for (const { entry, file } of dropped) {
    if (entry) await walk(entry, entry.name);
    else if (file) selection.files.push({ path: file.name, file });
  }
  if (faults.length > 0) throw new PayloadError(faults);
  return selection;
}

/** Chromium gives at most 100 entries a call, and an empty list at the end. */
async function listFolder(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const page = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (page.length === 0) return entries;
    entries.push(...page);
  }
}
