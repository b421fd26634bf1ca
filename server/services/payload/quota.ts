import { randomUUID } from "node:crypto";
import { formatSize } from "@/spec/payload-limits";
import { PayloadError } from "@/spec/payload-upload";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { getSettings } from "../../settings";
import { paidForWith } from "../payer";

const RENEW_MS = 30_000;
/** So that a run of small files does not ask the database for each. */
const MOST_AHEAD_BYTES = 2 ** 24;

/** Sets room aside for a file that is about to be stored, or refuses it. Without a path, the refusal names no file. */
export type TakeRoom = (bytes: number, path?: string) => Promise<void>;

/** The parts of joined files wait for the collector, and have as much room again. */
async function roomLeft(db: Transaction, workspaceId: string): Promise<number> {
  const [{ files, parts }] = await db.$queryRaw<[{ files: number; parts: number }]>`
    with ${paidForWith(workspaceId)},
    held as (
      select size, "isPart" from "Blob" where "workspaceId" in (table paid_for) and "doomedAt" is null
      union all
      select size, false from "Reservation" where "workspaceId" in (table paid_for) and "expiresAt" > now())
    select coalesce(sum(size) filter (where not "isPart"), 0)::float8 as files,
      coalesce(sum(size) filter (where "isPart"), 0)::float8 as parts
    from held`;
  const limit = getSettings().limits.accountBytes;
  return limit - files - Math.max(0, parts - limit);
}

function noRoom(path?: string): Error {
  const used = `the workspace's owner has used up their ${formatSize(getSettings().limits.accountBytes)} of storage`;
  const cause = `${used}; delete projects for good, or ask the administrator for more`;
  if (path === undefined) return new UserError("too-large", `There is no room for this: ${cause}.`);
  return new PayloadError([{ path, cause }]);
}

/** For work whose size is not known beforehand. */
export async function requireRoom(db: Transaction, workspaceId: string): Promise<void> {
  if ((await roomLeft(db, workspaceId)) <= 0) throw noRoom();
}

/**
 * Runs work that stores blobs and records them. What it takes counts against the quota from then on, so uploads that run
 * side by side cannot each use the same room. The reservation of a process that is killed lapses by itself.
 */
export async function withRoom<Result>(
  db: Transaction,
  workspaceId: string,
  work: (take: TakeRoom) => Promise<Result>,
): Promise<Result> {
  const id = randomUUID();
  const ahead = Math.min(MOST_AHEAD_BYTES, Math.floor(getSettings().limits.accountBytes / 1000));
  const expiry = (): Date => new Date(Date.now() + 4 * RENEW_MS);
  let taken = 0;
  let reserved = 0;

  const take: TakeRoom = async (bytes, path) => {
    taken += bytes;
    if (taken <= reserved) return;
    // Reserved before it is checked: of two that race, at least one sees the other.
    reserved = taken + ahead;
    const row = { size: reserved, expiresAt: expiry() };
    await db.reservation.upsert({ where: { id }, create: { id, workspaceId, ...row }, update: row });
    const shortfall = Math.max(0, -(await roomLeft(db, workspaceId)));
    if (shortfall > ahead) throw noRoom(path);
    reserved -= shortfall;
  };
  // Neither failure matters to the work: at worst the reservation lapses early, or late.
  const renew = (): Promise<unknown> =>
    db.reservation.updateMany({ where: { id }, data: { expiresAt: expiry() } }).catch(() => undefined);
  const renewing = setInterval(renew, RENEW_MS);
  try {
    return await work(take);
  } finally {
    clearInterval(renewing);
    if (taken > 0) await db.reservation.deleteMany({ where: { id } }).catch(() => undefined);
  }
}
