import type { Db, Transaction } from "../../db";
import { logger } from "../../logger";
import { getSettings } from "../../settings";
import { collectBlobs } from "./collect-blobs";
import { applyRetention } from "./retention";

export const CLEAN_UP_TASK = "clean-up";

export async function queueCleanUp(db: Transaction): Promise<void> {
  await db.$executeRaw`select graphile_worker.add_job(${CLEAN_UP_TASK}, job_key => ${CLEAN_UP_TASK})`;
}

/** Every worker asks, and one job results. */
export async function planCleanUp(db: Transaction): Promise<void> {
  await db.$executeRaw`
    select graphile_worker.add_job(${CLEAN_UP_TASK}, job_key => ${CLEAN_UP_TASK}, run_at => now() + interval '1 hour')
    where not exists (select from graphile_worker.jobs where key = ${CLEAN_UP_TASK})`;
}

export async function cleanUp(db: Db, signal?: AbortSignal): Promise<void> {
  const { keepBuildDays } = getSettings();
  const removed = keepBuildDays === undefined ? {} : await applyRetention(db, keepBuildDays);
  const [none, anHourAgo] = [{ none: {} }, new Date(Date.now() - 3_600_000)];
  await db.manifest.deleteMany({
    where: { createdAt: { lt: anHourAgo }, projects: none, builds: none, versions: none },
  });
  await db.session.deleteMany({ where: { expiresAt: { lt: anHourAgo } } });
  await db.reservation.deleteMany({ where: { expiresAt: { lt: anHourAgo } } });
  await db.blobClaim.deleteMany({ where: { touchedAt: { lt: new Date(Date.now() - 86_400_000) } } });
  await db.rateWindow.deleteMany({ where: { startedAt: { lt: anHourAgo } } });
  logger.info({ ...removed, blobs: await collectBlobs(db, signal) }, "Cleaned up");
}
