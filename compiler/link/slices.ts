// Where file data goes: behind the loader, or into .bin files beside the installer.
import { encode, u32 } from "../engine/codec";
import { CHUNK_ID, MAX_INSTALLER_SIZE, SLICE_ID } from "../engine/header";
import type { ChunkPlace } from "./encryption";
import { LinkError, type Output, type Outputs } from "./ports";

export const SLICE_HEADER_SIZE = SLICE_ID.length + 4;
/** Holds the setup data where there is no loader. */
export const SETUP_DATA_SUFFIX = "-0.bin";

export type DataWriter = {
  /** The slice that took the latest byte. */
  readonly slice: number;
  /** Writes a chunk's id, which is never split from its first byte. */
  startChunk(): Promise<ChunkPlace>;
  write(data: Uint8Array): Promise<void>;
};

/** The disk's number, and a letter if a disk holds several slices. */
export function sliceLabel(slice: number, perDisk: number): string {
  return `${Math.floor(slice / perDisk) + 1}${perDisk > 1 ? String.fromCharCode(97 + (slice % perDisk)) : ""}`;
}

export const sliceSuffix = (slice: number, perDisk: number): string => `-${sliceLabel(slice, perDisk)}.bin`;

export function tooLarge(): LinkError {
  const limit = `The installer would be larger than ${MAX_INSTALLER_SIZE / 1e9} GB, the most that one file can be.`;
  return new LinkError("installer-too-large", `${limit} Set DiskSpanning=yes in [Setup] to split it into several.`);
}

export class EmbeddedData implements DataWriter {
  readonly slice = 0;
  end: number;

  constructor(
    private readonly output: Output,
    private readonly start: number,
  ) {
    this.end = start;
  }

  async startChunk(): Promise<ChunkPlace> {
    const offset = this.end - this.start;
    await this.write(CHUNK_ID);
    return { slice: 0, offset };
  }

  async write(data: Uint8Array): Promise<void> {
    if (this.end + data.length > MAX_INSTALLER_SIZE) throw tooLarge();
    await this.output.write(data, this.end);
    this.end += data.length;
  }
}

/** `reserved` is the room on the first disk that other files take. */
export type SliceLayout = { size: number; perDisk: number; reserved: number; spanning: boolean };

export class SlicedData implements DataWriter {
  slice = 0;
  private position = SLICE_HEADER_SIZE;

  private constructor(
    private readonly outputs: Outputs,
    private readonly layout: SliceLayout,
    private output: Output,
  ) {}

  static async open(outputs: Outputs, layout: SliceLayout): Promise<SlicedData> {
    const needed = layout.reserved + SLICE_HEADER_SIZE;
    if (needed > layout.size) {
      const message = `The first disk must also hold the setup program. Raise DiskSliceSize to at least ${needed}.`;
      throw new LinkError("first-disk-full", message);
    }
    return new SlicedData(outputs, layout, await outputs.create(sliceSuffix(0, layout.perDisk)));
  }

  async startChunk(): Promise<ChunkPlace> {
    if (this.room() <= CHUNK_ID.length) await this.nextSlice();
    const place = { slice: this.slice, offset: this.position };
    await this.write(CHUNK_ID);
    return place;
  }

  async write(data: Uint8Array): Promise<void> {
    for (let at = 0; at < data.length; ) {
      if (this.room() === 0) await this.nextSlice();
      const piece = data.subarray(at, at + this.room());
      await this.output.write(piece, this.position);
      this.position += piece.length;
      at += piece.length;
    }
  }

  async closeSlice(): Promise<void> {
    await this.output.write(Buffer.concat([SLICE_ID, encode(u32, this.position)]), 0);
    await this.output.close();
  }

  private room(): number {
    return this.layout.size - this.position - (this.slice === 0 ? this.layout.reserved : 0);
  }

  private async nextSlice(): Promise<void> {
    if (!this.layout.spanning) throw tooLarge();
    await this.closeSlice();
    this.output = await this.outputs.create(sliceSuffix(++this.slice, this.layout.perDisk));
    this.position = SLICE_HEADER_SIZE;
  }
}
