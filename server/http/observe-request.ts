import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { logger, withLogFields } from "../logger";
import { processMetrics } from "./request-metrics";

const AREAS = ["/api/trpc", "/api/v1", "/api/auth", "/api", "/_next", "/d"];
const PROBES = ["/api/health", "/api/ready", "/api/live", "/api/metrics"];
/** What follows these in an address opens something to whoever has it. */
const BEFORE_TOKEN = /(\/(?:d|invite|reset-password|templates)\/+)[^/]+/gi;

export function isLiveStream(response: ServerResponse): boolean {
  return /^(text\/event-stream|application\/x-ndjson)/.test(String(response.getHeader("content-type")));
}

/** Without its query, which holds users' text and may hold tokens. */
export function loggedPath(url: string): string {
  return url.replace(/\?.*/s, "").replace(BEFORE_TOKEN, "$1…").slice(0, 300);
}

/** Gives a request an id, which its response and all that is logged for it carry, and counts and logs its end. */
export function observeRequest(request: IncomingMessage, response: ServerResponse, handle: () => void): void {
  const [requestId, start, path] = [randomUUID(), performance.now(), loggedPath(request.url ?? "")];
  response.setHeader("X-Request-Id", requestId);
  response.once("close", () => {
    const [status, ms] = [response.statusCode, performance.now() - start];
    const area = AREAS.find((prefix) => path.startsWith(`${prefix}/`)) ?? "pages";
    if (!isLiveStream(response)) processMetrics().requests.observe({ area, status }, ms / 1000);
    const level = area === "/_next" || PROBES.includes(path) ? "debug" : "info";
    logger[level]({ requestId, method: request.method, path, status, ms: Math.round(ms) }, "Request");
  });
  withLogFields({ requestId }, handle);
}
