import type { Db } from "../../db";

/** Whatever their age. It also keeps the numbers of builds and versions from being used again. */
const KEPT_OF_EACH_PROJECT = 10;

/** Removes old builds that nobody can still download from outside, and then old automatic versions without a build. */
export async function applyRetention(db: Db, days: number): Promise<{ builds: number; versions: number }> {
  const before = new Date(Date.now() - days * 86_400_000);
  const builds = await db.$executeRaw`
    delete from "Build" build where "finishedAt" < ${before} and "releasedAt" is null
      and number <= (select max(number) from "Build" where "projectId" = build."projectId") - ${KEPT_OF_EACH_PROJECT}
      and not exists (select from "DownloadLink" where "buildId" = build.id and "revokedAt" is null
        and coalesce("expiresAt" > now(), true))`;
  const versions = await db.$executeRaw`
    delete from "ProjectVersion" version where "changedAt" < ${before} and name = ''
      and number <= (select max(number) from "ProjectVersion" where "projectId" = version."projectId") - ${KEPT_OF_EACH_PROJECT}
      and not exists (select from "Build" where "projectId" = version."projectId" and "versionNumber" = version.number)`;
  return { builds, versions };
}
