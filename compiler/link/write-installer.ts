import { setImmediate as breathe } from "node:timers/promises";
import { crc32 } from "node:zlib";
import { encode, repeated } from "../engine/codec";
import { DATA_ID, MAX_INSTALLER_SIZE, OFFSET_TABLE_SIZE } from "../engine/header";
import { type FileLocation, fileLocation } from "../engine/records";
import type { SetupModel } from "../model";
import { packBlock } from "./block";
import { filterCalls } from "./call-filter";
import { createLock, type Lock } from "./encryption";
import { type Layout, planLayout } from "./layout";
import { blockSettings, fitTo, payloadSettings, segmentLimit } from "./lzma-settings";
import { PACKING_VERSION } from "./pack";
import { type PayloadJob, writePayload } from "./payload";
import { inBackground, LinkError, type Output, type Outputs } from "./ports";
import { buildEngine, buildLoader, defaultWizardImages } from "./resources";
import { encodeOffsetTable, encodeSetupData } from "./setup-data";
import { EmbeddedData, SETUP_DATA_SUFFIX, SlicedData, tooLarge } from "./slices";
import { type Surveyed, survey } from "./stored-content";

const TABLE_PLACEHOLDER = Buffer.from("The offset table goes here.".padEnd(OFFSET_TABLE_SIZE, "."));
/** Setup seeks with signed 32-bit offsets. */
const MAX_OFFSET = 2 ** 31 - 1;
const BREATHE_MS = 5;

/** A signature with its chain and time stamp is about 10 KB. */
const SIGNATURE_ROOM = 64 * 1024;
/** The word in the engine's header by which it knows itself for the uninstaller. */
const [MODE_OFFSET, UNINSTALLER_MODE] = [0x30, "InUn"];

/** `signEngine` is there in a build that signs. The caller signs the finished installer. */
export type InstallerJob = PayloadJob & { signEngine?(engine: Buffer): Promise<Buffer> };

/** What every layout is made from. */
type Link = InstallerJob & Layout & { outputs: Outputs; engine: Buffer; lock?: Lock; headerBlock: Promise<Uint8Array> };

/** Writes the installer, and the files beside it if it has any. Returns where each stored file lies. */
export async function writeInstaller(job: InstallerJob, outputs: Outputs): Promise<FileLocation[]> {
  refuseEarly(job);
  const { host } = job;
  const { model, engine } = await prepareEngine(job);
  const { settings } = model;

  // The blocks are compressed while the files are read.
  const engineBlock = settings.UseSetupLdr ? startBlock(job, filtered(engine)) : undefined;
  const defaults = defaultWizardImages(host);
  const images = { large: model.wizardImages ?? [defaults.large], small: model.wizardSmallImages ?? [defaults.small] };
  const unlocked = encodeSetupData(model, images);
  let headerBlock = settings.Password ? undefined : startBlock(job, unlocked);
  const layout = planLayout(model, await surveyAll(job), job.now);

  let lock: Lock | undefined;
  if (!headerBlock) {
    const content = lockedContent(job, unlocked, engine, layout);
    const { key, ...fields } = await createLock(settings.Password, settings.EncryptionKeyDerivation, content);
    lock = { key, nonce: fields.nonce };
    headerBlock = startBlock(job, encodeSetupData({ ...model, header: { ...model.header, ...fields } }, images));
  }
  const link = { ...job, model, ...layout, outputs, engine, lock, headerBlock };
  await (engineBlock ? writeWithLoader(link, engineBlock) : writeWithoutLoader(link));
  return link.locations;
}

/**
 * Setup would break a signature by marking its copy as the uninstaller and appending its messages. So the mark is set
 * before signing, and the option makes Setup keep the messages in a file beside the copy.
 */
async function prepareEngine({
  host,
  model,
  signEngine,
}: InstallerJob): Promise<{ model: SetupModel; engine: Buffer }> {
  const engine = buildEngine(host, model);
  if (!signEngine || !model.signsUninstaller) return { model, engine };
  engine.write(UNINSTALLER_MODE, MODE_OFFSET, "latin1");
  const options = [...new Set([...model.header.options, "SignedUninstaller" as const])];
  return { model: { ...model, header: { ...model.header, options } }, engine: await signEngine(engine) };
}

const signatureRoom = ({ signEngine }: InstallerJob): number => (signEngine ? SIGNATURE_ROOM : 0);

function refuseEarly({ model: { settings, storedFiles }, signEngine }: InstallerJob): void {
  if (!signEngine && (settings.SignTool || settings.SignedUninstaller)) {
    const message = "The script asks for a signature, but this build has no key or signing command for it.";
    throw new LinkError("cannot-sign", message);
  }
  if (signEngine && !settings.UseSetupLdr) {
    throw new LinkError("cannot-sign", "With UseSetupLdr=no, an installer cannot be signed. Remove that setting.");
  }
  const uncompressed = storedFiles.reduce((sum, { compress, size }) => sum + (compress ? 0 : size), 0);
  if (!settings.DiskSpanning && uncompressed > MAX_INSTALLER_SIZE) throw tooLarge();
}

function filtered(engine: Buffer): Buffer {
  const copy = Buffer.from(engine);
  filterCalls(copy, 0, "encode");
  return copy;
}

async function surveyAll(job: PayloadJob): Promise<Surveyed[]> {
  const limit = segmentLimit(job.model);
  const files: Surveyed[] = [];
  let breathed = 0;
  for (const file of job.model.storedFiles) {
    if (performance.now() - breathed > BREATHE_MS) {
      await breathe();
      breathed = performance.now();
    }
    files.push(survey(job, file, limit));
  }
  return files;
}

/** All that decides which bytes are encrypted at which place. */
function* lockedContent(
  job: InstallerJob,
  setupData: Uint8Array,
  engine: Buffer,
  { chunks, locations }: Layout,
): Generator<Uint8Array> {
  const { settings, storedFiles } = job.model;
  const kinds = storedFiles.map(({ size, compress, encrypt, solidBreak }) => [size, compress, encrypt, solidBreak]);
  const layout = [settings.UseSetupLdr, settings.DiskSpanning, settings.SolidCompression, settings.MergeDuplicateFiles];
  yield setupData;
  yield Buffer.from(JSON.stringify([PACKING_VERSION, job.compressor.name, payloadSettings(settings), layout, kinds]));
  if (settings.DiskSpanning) {
    const { DiskSliceSize, DiskClusterSize, ReserveBytes, InternalCompressLevel } = settings;
    yield Buffer.from(JSON.stringify([DiskSliceSize, DiskClusterSize, ReserveBytes, InternalCompressLevel]));
    yield engine;
    if (job.signEngine) yield Buffer.from(`${SIGNATURE_ROOM}`);
  }
  if (!settings.Encryption) return;
  for (const { location } of chunks.flatMap(({ members }) => members)) {
    yield location.sha256;
    yield Buffer.from(`${location.offsetInChunk} `);
  }
  for (const { sha256 } of locations) yield sha256;
}

function startBlock(job: PayloadJob, data: Uint8Array): Promise<Uint8Array> {
  const settings = blockSettings(job.model.settings);
  return inBackground(packBlock(data, job, settings && fitTo(data.length, settings)));
}

/** With spanning the locations are not compressed, so that the size is known before they are. */
async function setupData(link: Link): Promise<Uint8Array> {
  const table = encode(repeated(fileLocation, link.locations.length), link.locations);
  const block = link.model.settings.DiskSpanning ? packBlock(table, link) : startBlock(link, table);
  return Buffer.concat([DATA_ID, await link.headerBlock, await block]);
}

/** The loader, the file data unless it is spanned, the setup data and the engine, in that order. */
async function writeWithLoader(link: Link, engineBlock: Promise<Uint8Array>): Promise<void> {
  const { host, model, engine } = link;
  const loader = buildLoader(host, model, TABLE_PLACEHOLDER);
  const output = await link.outputs.create("");
  const embedded = new EmbeddedData(output, loader.length);
  if (model.settings.DiskSpanning) {
    const size = loader.length + (await setupData(link)).length + (await engineBlock).length;
    await writeSlices(link, [size + signatureRoom(link)]);
  } else await writePayload(link, link.chunks, embedded, link.lock);

  const [data, packedEngine] = [await setupData(link), await engineBlock];
  const [headerOffset, engineOffset] = [embedded.end, embedded.end + data.length];
  const totalSize = engineOffset + packedEngine.length;
  if (totalSize + signatureRoom(link) > MAX_OFFSET) throw tooLarge();
  const dataOffset = model.settings.DiskSpanning ? 0 : loader.length;
  const offsets = {
    dataOffset,
    headerOffset,
    engineOffset,
    totalSize,
    engineSize: engine.length,
    engineCrc: crc32(engine),
  };
  loader.set(encodeOffsetTable(offsets), loader.indexOf(TABLE_PLACEHOLDER));
  await output.write(data, headerOffset);
  await output.write(packedEngine, engineOffset);
  await finish(output, loader);
}

/** The engine itself is the installer, and finds its data in the files beside it. */
async function writeWithoutLoader(link: Link): Promise<void> {
  await finish(await link.outputs.create(""), link.engine);
  await writeSlices(link, link.model.settings.DiskSpanning ? [link.engine.length, (await setupData(link)).length] : []);
  await finish(await link.outputs.create(SETUP_DATA_SUFFIX), await setupData(link));
}

/** `neighbours` are the sizes of the files that share the first disk. */
async function writeSlices(link: Link, neighbours: number[]): Promise<void> {
  const { DiskSpanning, DiskSliceSize, DiskClusterSize, SlicesPerDisk, ReserveBytes } = link.model.settings;
  const onDisk = (size: number): number => Math.ceil(size / DiskClusterSize) * DiskClusterSize;
  const writer = await SlicedData.open(link.outputs, {
    spanning: DiskSpanning,
    perDisk: SlicesPerDisk,
    size: DiskSpanning ? DiskSliceSize : MAX_INSTALLER_SIZE,
    reserved: DiskSpanning ? [...neighbours, ReserveBytes].reduce((sum, size) => sum + onDisk(size), 0) : 0,
  });
  await writePayload(link, link.chunks, writer, link.lock);
  await writer.closeSlice();
}

async function finish(output: Output, start: Uint8Array): Promise<void> {
  await output.write(start, 0);
  await output.close();
}
