import { crc32 } from "node:zlib";
import { encode, repeated } from "../engine/codec";
import { DATA_ID, OFFSET_TABLE_SIZE } from "../engine/header";
import { fileLocation } from "../engine/records";
import { packBlock } from "./block";
import { filterCalls } from "./call-filter";
import { blockSettings, fitTo } from "./lzma-settings";
import { OrderedWriter } from "./ordered-writer";
import { type PayloadJob, writePayload } from "./payload";
import type { Output } from "./ports";
import { buildEngine, buildLoader, defaultWizardImages } from "./resources";
import { encodeOffsetTable, encodeSetupData } from "./setup-data";

const TABLE_PLACEHOLDER = Buffer.from("The offset table goes here.".padEnd(OFFSET_TABLE_SIZE, "."));

/** Writes the loader, the file data, the setup data and the engine, in that order. Returns the installer's size. */
export async function writeInstaller(job: PayloadJob, output: Output): Promise<number> {
  const { model, host, compressor } = job;
  const settings = blockSettings(model.settings);
  const startBlock = (data: Uint8Array): Promise<Uint8Array> => {
    const block = packBlock(data, compressor, settings && fitTo(data.length, settings));
    // It is awaited after the payload, which may fail first.
    block.catch(() => undefined);
    return block;
  };

  const engine = buildEngine(host, model);
  const engineCrc = crc32(engine);
  filterCalls(engine, 0, "encode");
  const engineBlock = startBlock(engine);

  const defaults = defaultWizardImages(host);
  const images = { large: model.wizardImages ?? [defaults.large], small: model.wizardSmallImages ?? [defaults.small] };
  const headerBlock = startBlock(encodeSetupData(model, images));

  const loader = buildLoader(host, model, TABLE_PLACEHOLDER);
  const writer = new OrderedWriter(output, loader.length, compressor.concurrency + 1);
  const locations = await writePayload(job, writer);

  const offsets = { dataOffset: loader.length, headerOffset: writer.position, engineOffset: 0, totalSize: 0 };
  await writer.add(DATA_ID);
  await writer.add(headerBlock);
  await writer.add(startBlock(encode(repeated(fileLocation, locations.length), locations)));
  await writer.add(engineBlock, (engineOffset, totalSize) => Object.assign(offsets, { engineOffset, totalSize }));
  await writer.flush();

  loader.set(
    encodeOffsetTable({ ...offsets, engineSize: engine.length, engineCrc }),
    loader.indexOf(TABLE_PLACEHOLDER),
  );
  await output.write(loader, 0);
  return offsets.totalSize;
}
