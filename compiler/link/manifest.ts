import type { FileLocation } from "../engine/records";
import type { SetupModel } from "../model";
import { dateOfFileTime } from "./file-time";
import { sliceLabel } from "./slices";

type Item = { index: number; path: string; at: FileLocation; perDisk: number };

/** The file version that Setup compares, if the file has one. */
export function storedVersion({ flags, versionHigh: high, versionLow: low }: FileLocation): string | undefined {
  return flags.includes("hasVersion") ? [high >>> 16, high & 0xffff, low >>> 16, low & 0xffff].join(".") : undefined;
}

const COLUMNS: Record<string, (item: Item) => string | number> = {
  Index: ({ index }) => index,
  SourceFilename: ({ path }) => path,
  TimeStamp: ({ at }) =>
    dateOfFileTime(at.fileTime)
      .toISOString()
      .replace("T", " ")
      .replace("Z", at.flags.includes("timeInUtc") ? " UTC" : ""),
  Version: ({ at }) => storedVersion(at) ?? "",
  SHA256Sum: ({ at }) => Buffer.from(at.sha256).toString("hex"),
  OriginalSize: ({ at }) => at.size,
  FirstSlice: ({ at, perDisk }) => sliceLabel(at.firstSlice, perDisk),
  LastSlice: ({ at, perDisk }) => sliceLabel(at.lastSlice, perDisk),
  StartOffset: ({ at }) => at.chunkOffset,
  ChunkSuboffset: ({ at }) => at.offsetInChunk,
  ChunkCompressedSize: ({ at }) => at.chunkSize,
  Encrypted: ({ at }) => (at.flags.includes("encrypted") ? "yes" : "no"),
};

/** The tab-separated list of stored files that OutputManifestFile asks for. */
export function manifestText({ storedFiles, settings }: SetupModel, locations: FileLocation[]): string {
  const rows = locations.map((at, index) => {
    const item = { index, at, path: storedFiles[index]?.path ?? "", perDisk: settings.SlicesPerDisk };
    return Object.values(COLUMNS).map((column) => column(item));
  });
  return [Object.keys(COLUMNS), ...rows].map((row) => `${row.join("\t")}\r\n`).join("");
}
