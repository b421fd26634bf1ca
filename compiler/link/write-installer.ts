import { crc32 } from "node:zlib";
import { encode, repeated } from "../engine/codec";
import { DATA_ID, MAX_INSTALLER_SIZE, OFFSET_TABLE_SIZE } from "../engine/header";
import { type FileLocation, fileLocation } from "../engine/records";
import { packBlock } from "./block";
import { filterCalls } from "./call-filter";
import { type Chunk, contentOf, planChunks } from "./chunks";
import { createLock, type Lock } from "./encryption";
import { blockSettings, fitTo, payloadSettings } from "./lzma-settings";
import { type PayloadJob, writePayload } from "./payload";
import { inBackground, LinkError, type Output, type Outputs } from "./ports";
import { buildEngine, buildLoader, defaultWizardImages } from "./resources";
import { encodeOffsetTable, encodeSetupData } from "./setup-data";
import { EmbeddedData, SETUP_DATA_SUFFIX, SlicedData, tooLarge } from "./slices";

const TABLE_PLACEHOLDER = Buffer.from("The offset table goes here.".padEnd(OFFSET_TABLE_SIZE, "."));
/** Setup seeks with signed 32-bit offsets. */
const MAX_OFFSET = 2 ** 31 - 1;

/** What every layout is made from. */
type Link = PayloadJob & { outputs: Outputs; chunks: Chunk[]; lock?: Lock; headerBlock: Promise<Uint8Array> };

/** Writes the installer, and the files beside it if it has any. Returns where each stored file lies. */
export async function writeInstaller(job: PayloadJob, outputs: Outputs): Promise<FileLocation[]> {
  const { model, host } = job;
  const { settings } = model;
  const chunks = planChunks(model, job.now);
  refuseEarly(job, chunks);

  const defaults = defaultWizardImages(host);
  const images = { large: model.wizardImages ?? [defaults.large], small: model.wizardSmallImages ?? [defaults.small] };
  const lock = settings.Password
    ? await createLock(
        settings.Password,
        settings.EncryptionKeyDerivation,
        lockedContent(job, encodeSetupData(model, images)),
      )
    : undefined;
  const { salt, nonce, passwordTest } = lock ?? model.header;
  const header = { ...model.header, salt, nonce, passwordTest };
  const link = {
    ...job,
    outputs,
    chunks,
    lock,
    headerBlock: startBlock(job, encodeSetupData({ ...model, header }, images)),
  };
  return settings.UseSetupLdr ? writeWithLoader(link) : writeWithoutLoader(link);
}

function refuseEarly({ model: { settings } }: PayloadJob, chunks: Chunk[]): void {
  if (settings.SignTool || settings.SignedUninstaller) {
    throw new LinkError("cannot-sign", "Setupsmith cannot sign. Remove SignTool and SignedUninstaller from [Setup].");
  }
  const uncompressed = chunks.reduce((sum, { compress, size }) => sum + (compress ? 0 : size), 0);
  if (!settings.DiskSpanning && uncompressed > MAX_INSTALLER_SIZE) throw tooLarge();
}

/** All that decides which bytes are encrypted at which place. */
function* lockedContent(job: PayloadJob, setupData: Uint8Array): Generator<Uint8Array> {
  const { settings, storedFiles } = job.model;
  const files = storedFiles.map(({ size, compress, encrypt, solidBreak }) => [size, compress, encrypt, solidBreak]);
  const layout = [settings.UseSetupLdr, settings.DiskSpanning, settings.SolidCompression];
  yield setupData;
  yield Buffer.from(JSON.stringify([job.compressor.name, payloadSettings(settings), layout, files]));
  if (settings.DiskSpanning) {
    const { DiskSliceSize, DiskClusterSize, ReserveBytes, InternalCompressLevel } = settings;
    yield Buffer.from(JSON.stringify([DiskSliceSize, DiskClusterSize, ReserveBytes, InternalCompressLevel]));
    yield buildEngine(job.host, job.model);
  }
  if (settings.Encryption) for (const file of storedFiles) yield* contentOf(job, file);
}

function startBlock({ model, compressor }: PayloadJob, data: Uint8Array): Promise<Uint8Array> {
  const settings = blockSettings(model.settings);
  return inBackground(packBlock(data, compressor, settings && fitTo(data.length, settings)));
}

/** With spanning the locations are not compressed, so that the size is known before they are. */
async function setupData(link: Link): Promise<Uint8Array> {
  const locations = link.chunks.flatMap(({ members }) => members.map(({ location }) => location));
  const table = encode(repeated(fileLocation, locations.length), locations);
  const block = link.model.settings.DiskSpanning ? packBlock(table, link.compressor) : startBlock(link, table);
  return Buffer.concat([DATA_ID, await link.headerBlock, await block]);
}

/** The loader, the file data unless it is spanned, the setup data and the engine, in that order. */
async function writeWithLoader(link: Link): Promise<FileLocation[]> {
  const { host, model } = link;
  const engine = buildEngine(host, model);
  const engineCrc = crc32(engine);
  filterCalls(engine, 0, "encode");
  const engineBlock = startBlock(link, engine);
  const loader = buildLoader(host, model, TABLE_PLACEHOLDER);

  const output = await link.outputs.create("");
  const embedded = new EmbeddedData(output, loader.length);
  const locations = model.settings.DiskSpanning
    ? await writeSlices(link, [loader.length + (await setupData(link)).length + (await engineBlock).length])
    : await writePayload(link, link.chunks, embedded, link.lock);

  const [data, packedEngine] = [await setupData(link), await engineBlock];
  const [headerOffset, engineOffset] = [embedded.end, embedded.end + data.length];
  const totalSize = engineOffset + packedEngine.length;
  if (totalSize > MAX_OFFSET) throw tooLarge();
  const dataOffset = model.settings.DiskSpanning ? 0 : loader.length;
  const offsets = { dataOffset, headerOffset, engineOffset, totalSize, engineSize: engine.length, engineCrc };
  loader.set(encodeOffsetTable(offsets), loader.indexOf(TABLE_PLACEHOLDER));
  await output.write(data, headerOffset);
  await output.write(packedEngine, engineOffset);
  await finish(output, loader);
  return locations;
}

/** The engine itself is the installer, and finds its data in the files beside it. */
async function writeWithoutLoader(link: Link): Promise<FileLocation[]> {
  const engine = buildEngine(link.host, link.model);
  await finish(await link.outputs.create(""), engine);
  const neighbours = link.model.settings.DiskSpanning ? [engine.length, (await setupData(link)).length] : [];
  const locations = await writeSlices(link, neighbours);
  await finish(await link.outputs.create(SETUP_DATA_SUFFIX), await setupData(link));
  return locations;
}

/** `neighbours` are the sizes of the files that share the first disk. */
async function writeSlices(link: Link, neighbours: number[]): Promise<FileLocation[]> {
  const { DiskSpanning, DiskSliceSize, DiskClusterSize, SlicesPerDisk, ReserveBytes } = link.model.settings;
  const onDisk = (size: number): number => Math.ceil(size / DiskClusterSize) * DiskClusterSize;
  const writer = await SlicedData.open(link.outputs, {
    spanning: DiskSpanning,
    perDisk: SlicesPerDisk,
    size: DiskSpanning ? DiskSliceSize : MAX_INSTALLER_SIZE,
    reserved: DiskSpanning ? [...neighbours, ReserveBytes].reduce((sum, size) => sum + onDisk(size), 0) : 0,
  });
  const locations = await writePayload(link, link.chunks, writer, link.lock);
  await writer.closeSlice();
  return locations;
}

async function finish(output: Output, start: Uint8Array): Promise<void> {
  await output.write(start, 0);
  await output.close();
}
