import { formatSize } from "@/spec/payload-limits";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { getSettings } from "../../settings";

/**
 * A workspace counts against the account that has owned it longest, together with that account's others. So making
 * more workspaces gives no more room.
 */
export async function usedBytes(db: Transaction, workspaceId: string): Promise<number> {
  const [row] = await db.$queryRaw<{ bytes: number }[]>`
    with payer as (
      select "userId" from "Membership" where "workspaceId" = ${workspaceId}::uuid and role = 'owner'
      order by "createdAt", "userId" limit 1)
    select coalesce(sum(size), 0)::float8 as bytes from "Blob" where "doomedAt" is null and not "isPart" and "workspaceId" in (
      select "workspaceId" from "Membership" own where role = 'owner' and "userId" = (table payer) and not exists (
        select from "Membership" other where other."workspaceId" = own."workspaceId" and other.role = 'owner'
          and (other."createdAt", other."userId") < (own."createdAt", own."userId")))`;
  return row?.bytes ?? 0;
}

export function overQuota(): string {
  const limit = formatSize(getSettings().limits.accountBytes);
  return `the workspace's owner has used up their ${limit} of storage; delete projects for good, or ask the administrator for more`;
}

export async function roomLeft(db: Transaction, workspaceId: string): Promise<number> {
  return getSettings().limits.accountBytes - (await usedBytes(db, workspaceId));
}

export async function requireRoom(db: Transaction, workspaceId: string, bytes = 1): Promise<void> {
  if (bytes > 0 && bytes > (await roomLeft(db, workspaceId)))
    throw new UserError("too-large", `There is no room for this: ${overQuota()}.`);
}
