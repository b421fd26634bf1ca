import type { Db } from "../db";
import { UserError } from "../errors";
import { getSettings, type Rates } from "../settings";
import { hashToken } from "../tokens";

const WHAT: Record<keyof Rates, string> = {
  signUps: "sign-ups from your address",
  signIns: "attempts to sign in from your address",
  signInsToOneAccount: "attempts to sign in to this account",
  mails: "invitations by mail",
  uploads: "uploads",
  builds: "builds",
  jobs: "imports, exports and signing keys",
};

/** Counts an attempt by `who` in its minute, across all web processes, and refuses one too many. */
export async function limitRate(db: Db, kind: keyof Rates, who: string): Promise<void> {
  const limit = getSettings().rates[kind];
  const [{ count, seconds }] = await db.$queryRaw<[{ count: number; seconds: number }]>`
    insert into "RateWindow" as earlier (key, count, "startedAt") values (${`${kind} ${hashToken(who)}`}, 1, now())
    on conflict (key) do update set
      count = case when earlier."startedAt" > now() - interval '1 minute' then earlier.count + 1 else 1 end,
      "startedAt" = case when earlier."startedAt" > now() - interval '1 minute' then earlier."startedAt" else now() end
    returning count, greatest(1, ceil(60 - extract(epoch from now() - "startedAt")))::int as seconds`;
  if (count > limit) {
    throw new UserError(
      "too-often",
      `Too many ${WHAT[kind]}: the limit is ${limit} a minute. Try again in ${seconds} s.`,
    );
  }
}
