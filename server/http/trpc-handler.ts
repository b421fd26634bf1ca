import { TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { renewSession } from "../auth";
import { appRouter } from "../routers";
import { identifyVisitor, requireSignedIn } from "./session";

/** Room for the largest call, which is the listing of a payload with as many files as it may have. */
const MAX_BODY_MIB = 64;
const MAX_BODY_BYTES = MAX_BODY_MIB * 2 ** 20;

export function handleTrpcRequest(request: Request): Promise<Response> {
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    router: appRouter,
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
  if (!request.body || (stated !== null && Number(stated) <= MAX_BODY_BYTES)) return request;
  let received = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void {
      received += chunk.length;
      if (received > MAX_BODY_BYTES) {
        throw new TRPCError({ code: "PAYLOAD_TOO_LARGE", message: `A request may hold up to ${MAX_BODY_MIB} MiB.` });
      }
      controller.enqueue(chunk);
    },
  });
  const { url, method, headers, signal } = request;
  const init = { method, headers, signal, body: request.body.pipeThrough(limit), duplex: "half" };
  return new Request(url, init);
}
