import { formatSize } from "@/spec/payload-limits";
import { UserError } from "../errors";

/** Room for the largest call, which is the listing of a payload with as many files as it may have. */
export const MAX_CALL_BYTES = 64 * 2 ** 20;

export function bodyTooLarge(maxBytes: number): UserError {
  return new UserError("too-large", `A request may hold up to ${formatSize(maxBytes)}.`);
}

/** The whole body. It stops reading, and throws, at the first chunk over the limit. */
export async function readLimited(
  body: AsyncIterable<Uint8Array> | null,
  maxBytes: number,
  refusal: (maxBytes: number) => Error = bodyTooLarge,
): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > maxBytes) throw refusal(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
