// Data that is compressed or encrypted already is stored as it is. The encoder is at its slowest on such data.

const WINDOW = 2 ** 16;
/** Below this, looking is no quicker than compressing. */
const MIN_BYTES = 4 * WINDOW;
/** How much likelier than by chance two bytes of a window may be equal. This much skew is worth half a percent. */
const MAX_SKEW = 1.05;
const MAX_PROMISING_SHARE = 0.01;
const FINGERPRINT_BYTES = 6;

function isSkewed(window: Uint8Array): boolean {
  const counts = new Uint32Array(256);
  for (let at = 0; at < window.length; at++) (counts[window[at] as number] as number)++;
  return 256 * counts.reduce((sum, count) => sum + count * count, 0) > MAX_SKEW * window.length ** 2;
}

/** Looks at places that the content chooses, one in 4,096, so that it finds a repeat at any distance. */
function repeatedShare(data: Buffer): number {
  const seen = new Set<number>();
  let places = 0;
  for (let at = data.indexOf(0); at >= 0 && at + 2 + FINGERPRINT_BYTES <= data.length; at = data.indexOf(0, at + 1)) {
    if ((data[at + 1] as number) >= 16) continue;
    seen.add(data.readUIntLE(at + 2, FINGERPRINT_BYTES));
    places++;
  }
  return places === 0 ? 1 : 1 - seen.size / places;
}

export function looksIncompressible(data: Uint8Array): boolean {
  if (data.length < MIN_BYTES) return false;
  let allowed = (MAX_PROMISING_SHARE * data.length) / WINDOW;
  for (let at = 0; at + WINDOW <= data.length; at += WINDOW) {
    if (isSkewed(data.subarray(at, at + WINDOW)) && --allowed < 0) return false;
  }
  return repeatedShare(Buffer.from(data.buffer, data.byteOffset, data.length)) <= MAX_PROMISING_SHARE;
}

/** LZMA2 packets that hold the data uncompressed. Each resets the dictionary, as a segment's first must. */
export function asStoredPackets(data: Uint8Array): Uint8Array {
  const packets = Buffer.allocUnsafe(data.length + 3 * Math.ceil(data.length / WINDOW));
  for (let [at, to] = [0, 0]; at < data.length; at += WINDOW) {
    const piece = data.subarray(at, at + WINDOW);
    to = packets.writeUInt16BE(piece.length - 1, packets.writeUInt8(1, to));
    packets.set(piece, to);
    to += piece.length;
  }
  return packets;
}
