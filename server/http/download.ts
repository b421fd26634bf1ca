import type { Readable } from "node:stream";
import { create as contentDisposition } from "content-disposition";
import { getBlobStore } from "../storage";
import type { BlobKey } from "../storage/blob-store";
import { BODY_LENGTH_HEADER } from "./sized-response";

export type Download = { key: BlobKey; size: number; fileName: string };

export function attachmentHeaders(fileName: string): Record<string, string> {
  return {
    "Content-Type": "application/octet-stream",
    // Clients guess at the encoding of the plain name, so it is kept to ASCII and the true one goes beside it.
    "Content-Disposition": contentDisposition(fileName, { fallback: fileName.replace(/[^ -~]/gu, "_") }),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "private, no-store, no-transform",
  };
}

/** Streams a blob as an attachment that a client can resume. */
export async function downloadResponse(request: Request, { key, size, fileName }: Download): Promise<Response> {
  const etag = `"${key.sha256}"`;
  const unchanged = (request.headers.get("if-range") ?? etag) === etag;
  const range = unchanged ? parseRange(request.headers.get("range") ?? "", size) : undefined;
  if (range && range.start >= size) {
    return new Response(null, { status: 416, headers: { "Content-Range": `bytes */${size}` } });
  }
  const headers = {
    ...attachmentHeaders(fileName),
    [BODY_LENGTH_HEADER]: String(range ? range.end - range.start + 1 : size),
    "Accept-Ranges": "bytes",
    ETag: etag,
    ...(range && { "Content-Range": `bytes ${range.start}-${range.end}/${size}` }),
  };
  const init = { status: range ? 206 : 200, headers };
  if (request.method === "HEAD") return new Response(null, init);
  return new Response(toWebStream(await getBlobStore().read(key, range)), init);
}

/** Whether a response is the start of a download, as opposed to a resumed one, a HEAD or a probe of a byte or two. */
export function startsDownload(request: Request, response: Response): boolean {
  if (request.method !== "GET" || !response.ok) return false;
  const range = response.headers.get("content-range");
  return range === null || /^bytes 0-(?![01]\/)/.test(range);
}

/** One range of bytes. Anything else is ignored, as RFC 9110 allows, and the whole file is sent. */
function parseRange(header: string, size: number): { start: number; end: number } | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if (!first) return last ? { start: Math.max(size - Number(last), 0), end: size - 1 } : undefined;
  if (last && Number(last) < Number(first)) return undefined;
  return { start: Number(first), end: last ? Math.min(Number(last), size - 1) : size - 1 };
}

/** Reads only as fast as the client does. Node 20's `Readable.toWeb` counts chunks as bytes, and so buffers. */
export function toWebStream(source: Readable): ReadableStream<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel(): void {
      source.destroy();
    },
  });
}
