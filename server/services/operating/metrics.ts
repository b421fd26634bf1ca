import { timingSafeEqual } from "node:crypto";
import { Gauge, Registry } from "prom-client";
import { requireAdmin } from "../../access";
import { type Db, getDb } from "../../db";
import { processMetrics } from "../../http/request-metrics";
import { requireSignedIn } from "../../http/session";
import { getSettings } from "../../settings";
import { hashToken } from "../../tokens";
import { readTotals } from "./status";

/** A scraper brings the operator's token, and an administrator a session. */
export async function requireScraper(request: Request): Promise<Db> {
  const { metricsToken } = getSettings();
  const [given, wanted] = [request.headers.get("authorization") ?? "", `Bearer ${metricsToken}`];
  const isScraper =
    metricsToken !== undefined && timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(wanted)));
  if (!isScraper) await requireAdmin(await requireSignedIn(request));
  return getDb();
}

/** The same from every web process. While the database is down, only that is said. */
async function serviceMetrics(db: Db): Promise<Registry> {
  const registry = new Registry();
  const gauge = (name: string, help: string, labelNames: string[] = []): Gauge =>
    new Gauge({ name: `setupsmith_${name}`, help, labelNames, registers: [registry] });
  const up = gauge("database_up", "Whether the database answers.");
  try {
    const totals = await readTotals(db);
    const recent = await db.$queryRaw<{ status: string; count: number; seconds: number }[]>`
      select status::text, count(*)::int, coalesce(avg(extract(epoch from "finishedAt" - "startedAt")), 0)::float8 as seconds
      from "Build" where "finishedAt" > now() - interval '1 hour' group by 1`;
    up.set(1);
    gauge("workers", "Workers that are alive.").set(totals.workers);
    gauge("builds_queued", "Builds that wait for a worker.").set(totals.queued);
    gauge("builds_running", "Builds in progress.").set(totals.running);
    gauge("queue_longest_wait_seconds", "The age of the oldest queued build.").set(totals.longestWaitSeconds);
    gauge("stored_bytes", "The size of all blobs.").set(totals.storedBytes);
    const ended = gauge("builds_ended_last_hour", "Builds that ended in the last hour.", ["status"]);
    const took = gauge("build_mean_seconds_last_hour", "Their mean duration.", ["status"]);
    for (const status of ["succeeded", "failed", "cancelled"]) {
      const { count = 0, seconds = 0 } = recent.find((row) => row.status === status) ?? {};
      ended.set({ status }, count);
      took.set({ status }, seconds);
    }
  } catch {
    up.set(0);
  }
  return registry;
}

export async function metricsResponse(db: Db): Promise<Response> {
  const text = `${await (await serviceMetrics(db)).metrics()}\n${await processMetrics().registry.metrics()}`;
  return new Response(text, {
    headers: { "Content-Type": Registry.PROMETHEUS_CONTENT_TYPE, "Cache-Control": "no-store" },
  });
}
