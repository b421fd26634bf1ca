import { type CompilerHost, HostError } from "@/compiler/host/host";
import { createTreeHost, type TreeFile } from "@/compiler/host/tree-host";

export const BLOCK_BYTES = 256 * 1024;

/** A script that needs more, as to hash a large file, is left to the build. */
const MAX_BLOCKS = 96;

export type ReadBlock = (path: string, block: number) => Promise<Uint8Array>;

/**
 * Files that lie on a server, for the compiler, which cannot wait. Reading a block that is not here fails and is
 * noted: fetch what was missed, then compile again.
 */
export class RemoteFiles {
  private readonly blocks = new Map<string, Uint8Array>();
  private readonly missed = new Map<string, [path: string, block: number]>();

  constructor(private readonly readBlock: ReadBlock) {}

  /** `as` is its path in the host. */
  file({ path, size }: { path: string; size: number }, as = path): TreeFile {
    return { path: as, size, modified: 0, read: (offset, length) => this.read(path, offset, length) };
  }

  hostOf(files: readonly { path: string; size: number }[]): CompilerHost {
    return createTreeHost(files.map((file) => this.file(file)));
  }

  /** What became of the blocks that were missed since the last call. */
  async fetchMissed(): Promise<"none" | "fetched" | "unavailable"> {
    const missed = [...this.missed];
    this.missed.clear();
    if (missed.length === 0) return "none";
    if (this.blocks.size + missed.length > MAX_BLOCKS) return "unavailable";
    const outcomes = await Promise.allSettled(
      missed.map(async ([key, wanted]) => this.blocks.set(key, await this.readBlock(...wanted))),
    );
    return outcomes.every(({ status }) => status === "fulfilled") ? "fetched" : "unavailable";
  }

  private read(path: string, offset: number, length: number): Uint8Array {
    const first = Math.floor(offset / BLOCK_BYTES);
    const count = length === 0 ? 0 : Math.ceil((offset + length) / BLOCK_BYTES) - first;
    const found = Array.from({ length: count }, (_, index) => {
      const key = `${first + index} ${path}`;
      if (!this.blocks.has(key)) this.missed.set(key, [path, first + index]);
      return this.blocks.get(key);
    });
    if (!found.every((block) => block !== undefined)) throw new HostError(`"${path}" has not been fetched.`);
    const bytes = new Uint8Array(count * BLOCK_BYTES);
    for (const [index, block] of found.entries()) bytes.set(block, index * BLOCK_BYTES);
    return bytes.subarray(offset % BLOCK_BYTES, (offset % BLOCK_BYTES) + length);
  }
}
