import { Readable } from "node:stream";
import pMap from "p-map";
import { formatSize, tooManyFiles } from "@/spec/payload-limits";
import { type BlobFrameHeader, PayloadError, type PayloadFault } from "@/spec/payload-upload";
import type { SignedInContext } from "../../access";
import { getSettings } from "../../settings";
import { getBlobStore, HashMismatchError, type StoredBlob } from "../../storage";
import { limitRate } from "../rate-limits";
import { claimBlobs } from "./blob-claims";
import { recordBlobs } from "./blob-records";
import { BodyEndedError, type BodyReader, createBodyReader } from "./body-reader";
import { joinedContent, releaseParts } from "./join-parts";
import { type TakeRoom, withRoom } from "./quota";
import { frameHeaderSchema } from "./schemas";
import { type UploadPlace, uploadWorkspace } from "./upload-workspace";

const MAX_HEADER_BYTES = 2 ** 20;
/** Files up to this size are held in memory and written side by side, since each spends its time in fsync. */
const SMALL_FILE_BYTES = 256 * 1024;
const SMALL_FILES_AT_ONCE = 32;

/** Stores a run of frames. Files that arrived whole are kept even if others did not, so a retry sends less. */
export async function receiveBlobs(
  ctx: SignedInContext,
  place: UploadPlace,
  body: AsyncIterable<Uint8Array>,
): Promise<{ stored: number }> {
  const workspaceId = await uploadWorkspace(ctx, place);
  await limitRate(ctx.db, "uploads", ctx.userId);
  return withRoom(ctx.db, workspaceId, (take) => storeFrames(ctx, workspaceId, body, take));
}

async function storeFrames(
  ctx: SignedInContext,
  workspaceId: string,
  body: AsyncIterable<Uint8Array>,
  take: TakeRoom,
): Promise<{ stored: number }> {
  const store = getBlobStore();
  const reader = createBodyReader(body);
  const stored: StoredBlob[] = [];
  const faults: PayloadFault[] = [];
  const waiting: { header: BlobFrameHeader; content: Buffer }[] = [];

  async function keep({ path, sha256 }: BlobFrameHeader, content: AsyncIterable<Uint8Array>): Promise<void> {
    try {
      stored.push(await store.put(workspaceId, content, sha256));
    } catch (error) {
      if (!(error instanceof HashMismatchError)) throw error;
      faults.push({ path, cause: "it changed or was damaged on the way: its SHA-256 does not match" });
    }
  }
  async function join(header: BlobFrameHeader): Promise<void> {
    const content = await joinedContent(ctx, workspaceId, header);
    if (!content) return void faults.push({ path: header.path, cause: "some of its parts have not been uploaded" });
    const before = faults.length;
    await keep(header, content);
    if (faults.length === before) await releaseParts(ctx.db, workspaceId, header);
  }
  const keepWaiting = (): Promise<unknown> =>
    pMap(waiting.splice(0), ({ header, content }) => keep(header, Readable.from([content])));

  let current = "";
  try {
    for await (const header of readHeaders(reader)) {
      current = header.path;
      await take(header.size, header.path);
      if (header.parts) await join(header);
      else if (header.size > SMALL_FILE_BYTES) await keep(header, reader.take(header.size));
      else waiting.push({ header, content: await reader.read(header.size) });
      current = "";
      if (waiting.length >= SMALL_FILES_AT_ONCE) await keepWaiting();
    }
  } catch (error) {
    if (error instanceof PayloadError) faults.push(...error.faults);
    else if (error instanceof BodyEndedError) faults.push({ path: current, cause: "the upload broke off part way" });
    else throw error;
  } finally {
    await keepWaiting().finally(async () => {
      await recordBlobs(ctx.db, workspaceId, stored);
      await claimBlobs(ctx, stored);
    });
  }
  if (faults.length > 0) throw new PayloadError(faults);
  return { stored: stored.length };
}

/** The caller reads each frame's content before asking for the next header. */
async function* readHeaders(reader: BodyReader): AsyncGenerator<BlobFrameHeader> {
  const { limits } = getSettings();
  let bytes = 0;
  for (let count = 1; !(await reader.isAtEnd()); count++) {
    const length = (await reader.read(4)).readUInt32LE();
    const header = length <= MAX_HEADER_BYTES && parseHeader(await reader.read(length));
    if (!header) throw new PayloadError([{ path: "", cause: `the header of the upload's file ${count} is malformed` }]);
    bytes += header.size;
    if (bytes > limits.payloadBytes) {
      const cause = `it takes the upload over the limit of ${formatSize(limits.payloadBytes)}`;
      throw new PayloadError([{ path: header.path, cause }]);
    }
    if (count > limits.payloadFiles) throw new PayloadError([{ path: "", cause: tooManyFiles(count, limits) }]);
    yield header;
  }
}

function parseHeader(json: Buffer): BlobFrameHeader | undefined {
  try {
    return frameHeaderSchema.parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}
