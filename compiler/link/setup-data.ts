// The header with its tables and images, and the loader's offset table, in both directions.
import { crc32 } from "node:zlib";
import {
  ByteReader,
  ByteWriter,
  blob,
  type Codec,
  decode,
  encode,
  list,
  record,
  repeated,
  u32,
  utf16Bytes,
} from "../engine/codec";
import {
  type Header,
  header,
  LOADER_ID,
  MESSAGE_FILE_HEADER_SIZE,
  MESSAGES_ID,
  messageFileHeader,
  OFFSET_TABLE_SIZE,
  type OffsetTable,
  offsetTable,
} from "../engine/header";
import { TABLE_NAMES, TABLES, type Tables } from "../engine/records";
import type { SetupModel } from "../model";

export type WizardImages = { large: Uint8Array[]; small: Uint8Array[] };

const wizardImages = record({ large: list(blob), small: list(blob) });

function tablesCodec(counts: Header["counts"]): Codec<Tables> {
  const layout = TABLE_NAMES.map((name) => [name, repeated<unknown>(TABLES[name], counts[name])]);
  return record<Tables>(Object.fromEntries(layout));
}

export function encodeSetupData(model: SetupModel, images: WizardImages): Uint8Array {
  const languages = model.languages.map((language) => ({ ...language, messageFile: messageFile(language.messages) }));
  const tables: Tables = { ...model.tables, languages };
  const lengths = TABLE_NAMES.map((name) => [name, tables[name].length]);
  const counts: Header["counts"] = { ...Object.fromEntries(lengths), locations: model.storedFiles.length };
  const out = new ByteWriter();
  header.write(out, { ...model.header, counts });
  tablesCodec(counts).write(out, tables);
  wizardImages.write(out, images);
  return out.finish();
}

export function decodeSetupData(data: Uint8Array): { header: Header; tables: Tables; images: WizardImages } {
  const input = new ByteReader(data);
  const read = header.read(input);
  return { header: read, tables: tablesCodec(read.counts).read(input), images: wizardImages.read(input) };
}

function messageFile(messages: string[]): Uint8Array {
  const body = utf16Bytes(`${messages.join("\0")}\0`);
  const size = MESSAGE_FILE_HEADER_SIZE + body.length;
  const head = { id: MESSAGES_ID, count: messages.length, size, invertedSize: ~size >>> 0, crc: crc32(body) };
  return Buffer.concat([encode(messageFileHeader, head), body]);
}

export function encodeOffsetTable(offsets: Omit<OffsetTable, "id" | "version">): Uint8Array {
  const table = encode(offsetTable, { id: LOADER_ID, version: 1, ...offsets });
  return Buffer.concat([table, encode(u32, crc32(table))]);
}

/** The loader's code holds the id too, so the CRC decides which match is the table. */
export function findOffsetTable(loader: Uint8Array): OffsetTable | undefined {
  const bytes = Buffer.from(loader.buffer, loader.byteOffset, loader.length);
  for (
    let at = bytes.indexOf(LOADER_ID);
    at >= 0 && at + OFFSET_TABLE_SIZE <= bytes.length;
    at = bytes.indexOf(LOADER_ID, at + 1)
  ) {
    const table = bytes.subarray(at, at + OFFSET_TABLE_SIZE - 4);
    if (crc32(table) === bytes.readUInt32LE(at + table.length)) return decode(offsetTable, table);
  }
  return undefined;
}
