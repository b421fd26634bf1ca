import { decode, FormatError, repeated } from "@/compiler/engine/codec";
import { DATA_ID } from "@/compiler/engine/header";
import { fileLocation } from "@/compiler/engine/records";
import { unpackBlock } from "@/compiler/link/block";
import type { ReadAt } from "@/compiler/link/ports";
import type { Installer } from "@/compiler/link/read-installer";
import { decodeSetupData, findOffsetTable } from "@/compiler/link/setup-data";
import { decompress } from "../build/compression";
import { readRange } from "../build/read-range";

export type InstallerTables = Pick<Installer, "header" | "tables" | "locations">;

/** Larger than the loader with any icon. */
const LOADER_SIZE = 8 * 2 ** 20;

/** Unpacks no file, so the time does not grow with the installer's size. */
export async function readTables(diskPath: string): Promise<InstallerTables> {
  const read: ReadAt = (offset, length) => readRange(diskPath, offset, length);
  const offsets = findOffsetTable(read(0, LOADER_SIZE));
  if (!offsets) throw new FormatError("Its tables are in another file.");
  const first = await unpackBlock(read, offsets.headerOffset + DATA_ID.length, decompress);
  const { header, tables } = decodeSetupData(first.data);
  const second = await unpackBlock(read, first.end, decompress);
  return { header, tables, locations: decode(repeated(fileLocation, header.counts.locations), second.data) };
}
