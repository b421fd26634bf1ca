import type { Progress } from "@/compiler/link/ports";

export type Share = Pick<Progress, "doneBytes" | "totalBytes">;

export type ProgressLine = { show(progress: Share): void; clear(): void };

const BAR_WIDTH = 30;

/** A bar that redraws itself on a terminal, and writes nothing anywhere else. */
export function createProgressLine(stream: NodeJS.WriteStream = process.stderr): ProgressLine {
  let shown = "";
  function draw(text: string): void {
    if (stream.isTTY && text !== shown) stream.write(`\r\x1b[K${text}`);
    shown = text;
  }
  return {
    show({ doneBytes, totalBytes }) {
      const share = totalBytes > 0 ? doneBytes / totalBytes : 1;
      draw(`[${"#".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH)}] ${Math.floor(share * 100)}%`);
    },
    clear: () => draw(""),
  };
}
