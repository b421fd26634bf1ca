import { MAX_INSTALLER_SIZE } from "../engine/header";
import { LinkError, type Output } from "./ports";

type Part = { data: Promise<Uint8Array>; onWritten?: (start: number, end: number) => void };

/** Appends parts in the order given while they are made in parallel. It holds a bounded number of them. */
export class OrderedWriter {
  private readonly queue: Part[] = [];

  constructor(
    private readonly output: Output,
    public position: number,
    private readonly capacity: number,
  ) {}

  /** Returns once there is room for another part. */
  async add(data: Uint8Array | Promise<Uint8Array>, onWritten?: Part["onWritten"]): Promise<void> {
    const part = { data: Promise.resolve(data), onWritten };
    // A failure is thrown when the part's turn comes. Until then it must not count as unhandled.
    part.data.catch(() => undefined);
    this.queue.push(part);
    while (this.queue.length >= this.capacity) await this.writeOldest();
  }

  async flush(): Promise<void> {
    while (this.queue.length > 0) await this.writeOldest();
  }

  private async writeOldest(): Promise<void> {
    const part = this.queue.shift();
    if (!part) return;
    const data = await part.data;
    const start = this.position;
    this.position += data.length;
    if (this.position > MAX_INSTALLER_SIZE) {
      throw new LinkError(
        "installer-too-large",
        "The installer would be larger than 2.1 GB, the most that one file can be.",
      );
    }
    await this.output.write(data, start);
    part.onWritten?.(start, this.position);
  }
}
