/** What is wrong with one file. `cause` is a clause that follows the path; `path` is "" for the upload as a whole. */
export type PayloadFault = { path: string; cause: string };

export type PayloadResult = { manifestId: string; fileCount: number; totalBytes: number; notices: string[] };

export type PayloadLimits = { payloadBytes: number; payloadFiles: number };

/** A step that can be refused answers with data, so that all its faults reach the author at once. */
export type PayloadOutcome = { ok: true; result: PayloadResult } | { ok: false; faults: PayloadFault[] };

/**
 * The body of a blob upload is a run of frames: the header's length (32 bits, little-endian), this header as UTF-8
 * JSON, then `size` bytes. The path only serves to name the file in messages.
 */
export type BlobFrameHeader = { path: string; sha256: string; size: number };

export const MAX_HASHES_PER_QUERY = 10_000;

export const MAX_ICON_BYTES = 16 * 2 ** 20;

export class PayloadError extends Error {
  readonly faults: PayloadFault[];

  constructor(faults: PayloadFault[]) {
    super(summarize(faults));
    this.name = "PayloadError";
    this.faults = faults;
  }
}

function summarize([first, ...others]: PayloadFault[]): string {
  if (!first) return "The upload failed.";
  const sentence = first.path
    ? `${first.path}: ${first.cause}.`
    : `${first.cause.charAt(0).toUpperCase()}${first.cause.slice(1)}.`;
  if (others.length === 0) return sentence;
  return `${sentence} There ${others.length === 1 ? "is 1 more problem" : `are ${others.length} more problems`}.`;
}

export function encodeFrameHeader({ path, sha256, size }: BlobFrameHeader): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify({ path, sha256, size }));
  const bytes = new Uint8Array(4 + json.length);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(json, 4);
  return bytes;
}
