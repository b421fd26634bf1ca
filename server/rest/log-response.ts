import type { SignedInContext } from "../access";
import { watchBuild } from "../services/builds/watch-build";
import { toApiError } from "./errors";
import { type LogEvent, logEventSchema } from "./schemas";

export const LOG_MEDIA_TYPE = "application/x-ndjson";

/** An empty line this often keeps proxies from closing a quiet stream, and lets a client tell it from a dead one. */
const PING_MS = 10_000;

type LogRequest = { buildId: string; afterSeq: number; follow: boolean; signal: AbortSignal };

export async function logResponse(ctx: SignedInContext, { follow, ...request }: LogRequest): Promise<Response> {
  const stop = new AbortController();
  request.signal.addEventListener("abort", () => stop.abort());
  const updates = watchBuild(ctx, { ...request, signal: stop.signal });
  // Awaited here, so that a refusal is the response's status.
  const first = await updates.next();
  let ping: NodeJS.Timeout | undefined;
  let isOpen = true;

  async function pump(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const write = (line: string): void => (isOpen ? controller.enqueue(Buffer.from(`${line}\n`)) : undefined);
    const send = (event: LogEvent): void => write(JSON.stringify(logEventSchema.parse(event)));
    ping = setInterval(write, PING_MS, "");
    try {
      if (!first.done) send(first.value.update);
      if (follow) for await (const { update } of updates) send(update);
    } catch (error) {
      send({ error: toApiError(error) });
    } finally {
      clearInterval(ping);
      await updates.return(undefined);
      if (isOpen) controller.close();
    }
  }
  const body = new ReadableStream<Uint8Array>({
    start: (controller: ReadableStreamDefaultController<Uint8Array>): void => void pump(controller),
    cancel(): void {
      isOpen = false;
      stop.abort();
    },
  });
  return new Response(body, { headers: { "Content-Type": LOG_MEDIA_TYPE, "X-Accel-Buffering": "no" } });
}
