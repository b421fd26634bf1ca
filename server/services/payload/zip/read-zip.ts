import { type Entry, openPromise, type ZipFile } from "yauzl";
import { findLimitFaults, tooManyFiles } from "@/spec/payload-limits";
import { arrangeTree } from "@/spec/payload-paths";
import { PayloadError, type PayloadLimits } from "@/spec/payload-upload";
import { isSystemError, readEntryContent } from "./entry-content";
import { DROP_THE_FOLDER, entryFault, findBombFaults, type ZippedFile } from "./entry-faults";
import { createNameDecoder } from "./entry-names";

export type ZipOptions = { name: string; language: string; limits: PayloadLimits };

export type ZipContents = {
  files: { path: string; size: number; modified: number; open(): AsyncIterable<Buffer> }[];
  emptyFolders: string[];
  wrapper: string;
  notices: string[];
};

/** Folders and macOS litter have entries too, so a zip may list more than the payload may hold. */
const ENTRIES_PER_FILE = 4;
const DOS_FOLDER_ATTRIBUTE = 0x10;

/** Checks all that the zip's directory tells before a byte is unpacked. The contents last until `use` returns. */
export async function readZip<T>(
  zipPath: string,
  options: ZipOptions,
  use: (contents: ZipContents) => Promise<T>,
): Promise<T> {
  const unreadable = (error: unknown): never => {
    if (error instanceof PayloadError || isSystemError(error)) throw error;
    throw new PayloadError([{ path: options.name, cause: explain(error) }]);
  };
  const zip = await openPromise(zipPath, { autoClose: false, decodeStrings: false, validateEntrySizes: false }).catch(
    unreadable,
  );
  try {
    const entries = await listEntries(zip, options).catch(unreadable);
    const { files, ...rest } = arrangeEntries(entries, zip.fileSize, options);
    return await use({
      ...rest,
      files: files.map((file) => ({
        path: file.path,
        size: file.size,
        // A plain zip time has no zone. Reading it as UTC gives the same result on every server.
        modified: file.entry.getLastModDate({ timezone: "UTC" }).getTime(),
        open: () => readEntryContent(zip, zipPath, file),
      })),
    });
  } finally {
    zip.close();
  }
}

function explain(error: unknown): string {
  const message = error instanceof Error ? error.message : "";
  if (message.includes("multi-disk")) return `it is one part of a split zip; ${DROP_THE_FOLDER}`;
  if (message.includes("encryption")) return `it is encrypted; ${DROP_THE_FOLDER}`;
  if (message.includes("signature not found")) return "it is cut short, or not a zip at all";
  return "its list of files is damaged";
}

async function listEntries(zip: ZipFile, { name, limits }: ZipOptions): Promise<Entry[]> {
  if (zip.entryCount > limits.payloadFiles * ENTRIES_PER_FILE) {
    throw new PayloadError([{ path: name, cause: tooManyFiles(zip.entryCount, limits) }]);
  }
  const entries: Entry[] = [];
  let directoryBytes = 0;
  for await (const entry of zip.eachEntry()) {
    // Entries are held in memory, and each could carry 192 KiB of name, fields and comment.
    directoryBytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
    if (directoryBytes > 128 * 2 ** 20) {
      throw new PayloadError([{ path: name, cause: "its list of files is over the limit of 128 MiB" }]);
    }
    entries.push(entry);
  }
  return entries;
}

function arrangeEntries(
  entries: Entry[],
  zipSize: number,
  { name, language, limits }: ZipOptions,
): Omit<ZipContents, "files"> & { files: ZippedFile[] } {
  const { nameOf, notices } = createNameDecoder(entries, language);
  const files: ZippedFile[] = [];
  const folders: string[] = [];
  for (const entry of entries) {
    const written = nameOf(entry);
    // Tools write "./a" and "a//b". A leading slash stays, to be refused.
    const path = written
      .split("/")
      .filter((part, index) => part !== "." && (part !== "" || index === 0))
      .join("/");
    const isFolder = written.endsWith("/") || Boolean(entry.externalFileAttributes & DOS_FOLDER_ATTRIBUTE);
    if (!isFolder || entry.uncompressedSize > 0) files.push({ path, size: entry.uncompressedSize, entry });
    else if (path !== "") folders.push(path);
  }
  const { faults: pathFaults, ...tree } = arrangeTree({ files, folders });
  const entryFaults = tree.files.flatMap(({ path, entry }) => {
    const cause = entryFault(entry);
    return cause ? [{ path, cause }] : [];
  });
  const faults = [
    ...findLimitFaults(tree, limits).map(({ cause }) => ({ path: name, cause })),
    ...findBombFaults(tree.files, name, zipSize),
    ...pathFaults,
    ...entryFaults,
  ];
  if (faults.length > 0) throw new PayloadError(faults);
  if (tree.files.length === 0) throw new PayloadError([{ path: name, cause: "it holds no files" }]);
  return { ...tree, notices };
}
