import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { MAX_CALLS_IN_A_BATCH } from "@/spec/payload-upload";
import { renewSession } from "../auth";
import { appRouter } from "../routers";
import { toTrpcError } from "../routers/trpc";
import { bodyTooLarge, MAX_CALL_BYTES } from "./body-limit";
import { identifyVisitor, requireSignedIn } from "./session";

export function handleTrpcRequest(request: Request): Promise<Response> {
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    router: appRouter,
    maxBatchSize: MAX_CALLS_IN_A_BATCH,
    req: withBodyLimit(request),
    createContext: async ({ resHeaders }) => {
      // Every visit reads something, so saves can be spared this look-up.
      if (request.method === "GET") {
        // If the database is down, the procedure will say so.
        for (const cookie of await renewSession(request.headers).catch(() => []))
          resHeaders.append("Set-Cookie", cookie);
      }
      let signedIn: ReturnType<typeof requireSignedIn> | undefined; // One look-up serves a batch of calls.
      return { signedIn: () => (signedIn ??= requireSignedIn(request)), visitor: () => identifyVisitor(request) };
    },
  });
}

function withBodyLimit(request: Request): Request {
  // The HTTP server reads no more than a stated length, so only other bodies need counting.
  const stated = request.headers.get("content-length");
  if (!request.body || (stated !== null && Number(stated) <= MAX_CALL_BYTES)) return request;
  let received = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void {
      received += chunk.length;
      if (received > MAX_CALL_BYTES) throw toTrpcError(bodyTooLarge(MAX_CALL_BYTES));
      controller.enqueue(chunk);
    },
  });
  const { url, method, headers, signal } = request;
  const init = { method, headers, signal, body: request.body.pipeThrough(limit), duplex: "half" };
  return new Request(url, init);
}
