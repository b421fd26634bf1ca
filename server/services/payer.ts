import { Prisma } from "../generated/prisma/client";

/**
 * Steps of a `with`, of which `paid_for` lists the workspaces that share this one's quotas. A workspace counts against
 * the account that has owned it longest, together with that account's others, so making more gives no more room.
 */
export function paidForWith(workspaceId: string): Prisma.Sql {
  return Prisma.sql`
    payer as (
      select "userId" from "Membership" where "workspaceId" = ${workspaceId}::uuid and role = 'owner'
      order by "createdAt", "userId" limit 1),
    paid_for as (
      select "workspaceId" from "Membership" own where role = 'owner' and "userId" = (table payer) and not exists (
        select from "Membership" other where other."workspaceId" = own."workspaceId" and other.role = 'owner'
          and (other."createdAt", other."userId") < (own."createdAt", own."userId")))`;
}
