import { collectDefaultMetrics, Histogram, Registry } from "prom-client";

type ProcessMetrics = { registry: Registry; requests: Histogram<"area" | "status"> };

// The HTTP server fills them and a route reads them, from different bundles.
const shared = globalThis as { setupsmithMetrics?: ProcessMetrics };

export function processMetrics(): ProcessMetrics {
  if (shared.setupsmithMetrics) return shared.setupsmithMetrics;
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: "setupsmith_http_request_seconds",
    help: "How long this process took over its requests, live streams apart.",
    labelNames: ["area", "status"] as const,
    buckets: [0.01, 0.05, 0.15, 0.5, 2, 10, 60],
    registers: [registry],
  });
  shared.setupsmithMetrics = { registry, requests };
  return shared.setupsmithMetrics;
}
