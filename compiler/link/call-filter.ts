/** Payload files are filtered in windows of this size. The engine is filtered as a whole. */
export const FILTER_WINDOW = 65_536;

/**
 * Rewrites the relative targets of x86 calls and jumps as absolute ones, or back, in place. Calls of one function
 * then look alike and compress better. `position` is where the window starts in its file.
 */
export function filterCalls(window: Uint8Array, position: number, direction: "encode" | "decode"): void {
  const view = new DataView(window.buffer, window.byteOffset, window.length);
  for (let at = 0; at < window.length - 4; at++) {
    if (((window[at] ?? 0) & 0xfe) !== 0xe8) continue;
    const operand = view.getInt32(at + 1, true);
    const top = operand >> 24;
    if (top === 0 || top === -1) {
      const next = position + at + 5;
      const converted = direction === "encode" ? operand + next : operand - next;
      // The top byte is stored as its difference from the relative target's sign, which is nearly always zero.
      const isBackward = (direction === "encode" ? operand : converted) & 0x800000;
      view.setInt32(at + 1, ((isBackward ? ~top : top) << 24) | (converted & 0xffffff), true);
    }
    at += 4;
  }
}

/** Filters a stretch of a payload file that starts at a window's border. */
export function filterWindows(data: Uint8Array, position: number, direction: "encode" | "decode"): void {
  for (let at = 0; at < data.length; at += FILTER_WINDOW) {
    filterCalls(data.subarray(at, at + FILTER_WINDOW), position + at, direction);
  }
}
