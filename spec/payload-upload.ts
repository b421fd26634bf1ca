import type { Manifest } from "./payload";

/** What is wrong with one file. `cause` is a clause that follows the path; `path` is "" for the upload as a whole. */
export type PayloadFault = { path: string; cause: string };

export type PayloadResult = { manifestId: string; fileCount: number; totalBytes: number; notices: string[] };

/** Files whose content the workspace holds, ready to commit. `sourceNames` are their folder's and their zip's. */
export type Release = Manifest & { sourceNames: string[] };

export type PayloadLimits = { payloadBytes: number; payloadFiles: number };

/** A step that can be refused answers with data, so that all its faults reach the author at once. */
export type Outcome<Result> = { ok: true; result: Result } | { ok: false; faults: PayloadFault[] };

/**
 * The body of a blob upload is a run of frames: the header's length (32 bits, little-endian), this header as UTF-8
 * JSON, then `size` bytes. The path only serves to name the file in messages.
 */
export type BlobFrameHeader = {
  path: string;
  sha256: string;
  size: number;
  /** The hashes of blobs that were sent before and make up the file. Such a frame has no content of its own. */
  parts?: string[];
};

/** A larger file is sent in parts of this size, so that a dropped connection costs no more than one. */
export const PART_BYTES = 16 * 2 ** 20;

export const MAX_HASHES_PER_QUERY = 10_000;
export const MAX_CALLS_IN_A_BATCH = 50;

export const NO_FILES: PayloadFault = { path: "", cause: "there are no files to upload" };

export class PayloadError extends Error {
  readonly faults: PayloadFault[];

  constructor(faults: PayloadFault[]) {
    super(summarize(faults));
    this.name = "PayloadError";
    this.faults = faults;
  }
}

export async function toOutcome<Result>(step: Promise<Result>): Promise<Outcome<Result>> {
  try {
    return { ok: true, result: await step };
  } catch (error) {
    if (error instanceof PayloadError) return { ok: false, faults: error.faults };
    throw error;
  }
}

export function fromOutcome<Result>(outcome: Outcome<Result>): Result {
  if (!outcome.ok) throw new PayloadError(outcome.faults);
  return outcome.result;
}

function summarize([first, ...others]: PayloadFault[]): string {
  if (!first) return "The upload failed.";
  const sentence = first.path
    ? `${first.path}: ${first.cause}.`
    : `${first.cause.charAt(0).toUpperCase()}${first.cause.slice(1)}.`;
  if (others.length === 0) return sentence;
  return `${sentence} There ${others.length === 1 ? "is 1 more problem" : `are ${others.length} more problems`}.`;
}

export function encodeFrameHeader({ path, sha256, size, parts }: BlobFrameHeader): Uint8Array<ArrayBuffer> {
  const json = new TextEncoder().encode(JSON.stringify({ path, sha256, size, parts }));
  const bytes = new Uint8Array(4 + json.length);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(json, 4);
  return bytes;
}
