// Next lets a page answer only 401, 403 or 404, and then sends it empty, to be drawn by script. The server is our own,
// so a page can set the status on the response itself.
import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

// The HTTP server and the pages are in different bundles.
const shared = globalThis as { setupsmithResponse?: AsyncLocalStorage<ServerResponse> };
shared.setupsmithResponse ??= new AsyncLocalStorage();
const current = shared.setupsmithResponse;

export function withPageStatus(response: ServerResponse, handle: () => unknown): void {
  current.run(response, handle);
}

/** Call it outside any Suspense boundary, before the first byte is sent. */
export function setPageStatus(status: number): void {
  const response = current.getStore();
  if (response && !response.headersSent) response.statusCode = status;
}
