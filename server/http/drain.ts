import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { isLiveStream } from "./observe-request";

const LOOK_MS = 50;

/**
 * Returns how to stop a server gently. It takes no new connections and lets requests finish. Live streams never would,
 * so they are ended, and their clients resume on another process.
 */
export function drainable(server: Server): (limitMs: number) => Promise<void> {
  const open = new Set<ServerResponse>();
  server.on("request", (_request, response) => {
    open.add(response);
    response.once("close", () => open.delete(response));
    if (!server.listening) response.setHeader("Connection", "close");
  });
  return async (limitMs) => {
    const deadline = Date.now() + limitMs;
    server.close();
    while (open.size > 0 && Date.now() < deadline) {
      // Its source may write once more before it learns of the end.
      for (const stream of [...open].filter((response) => isLiveStream(response) && !response.writableEnded))
        stream.on("error", () => {}).end();
      await sleep(LOOK_MS);
    }
    server.closeAllConnections();
  };
}

/** A refusal can come before a body has been read. Left unread, the rest would block the connection's next request. */
export function discardUnread(request: IncomingMessage, response: ServerResponse): void {
  response.once("finish", () => {
    if (!request.complete) request.unpipe().removeAllListeners("readable").removeAllListeners("data").resume();
  });
}
