import { requireProject, type SignedInContext } from "../../access";
import type { Db } from "../../db";
import type { VersionCause } from "../../generated/prisma/client";
import { lockProject } from "../projects/lock-project";
import { hasPaused, isCurrent, newestVersion, pinVersion } from "./record-versions";

const PAGE_SIZE = 50;

export type VersionView = {
  number: number;
  /** Empty for an automatic version. */
  name: string;
  cause: VersionCause;
  restoredFrom: number | null;
  /** Null if nobody recorded who it was, or the account is gone. */
  author: string | null;
  changedAt: string;
  /** It stands for the current state, and still takes its author's edits. */
  isOpen: boolean;
  builds: number[];
};

export type VersionPage = { versions: VersionView[]; nextCursor: number | null };

/** No timer closes a version. Whoever comes first after the pause does, and also gives a new project its first. */
async function catchUp(db: Db, projectId: string): Promise<void> {
  const newest = await newestVersion(db, projectId);
  if (newest && (newest.isOpen ? !hasPaused(newest) : await isCurrent(db, projectId, newest.number))) return;
  await db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    await pinVersion(tx, projectId);
  });
}

/** Newest first, which is the project as it stands. The cursor is the number of the first version of a page. */
export async function listVersions(
  ctx: SignedInContext,
  { projectId, cursor, onlyNamed }: { projectId: string; cursor?: number | null; onlyNamed?: boolean },
): Promise<VersionPage> {
  await requireProject(ctx, projectId, "view");
  await catchUp(ctx.db, projectId);
  const rows = await ctx.db.projectVersion.findMany({
    where: { projectId, number: { lte: cursor ?? undefined }, ...(onlyNamed && { name: { not: "" } }) },
    orderBy: { number: "desc" },
    take: PAGE_SIZE + 1,
    omit: { spec: true },
    include: { author: { select: { name: true } }, builds: { select: { number: true }, orderBy: { number: "asc" } } },
  });
  const versions = rows.slice(0, PAGE_SIZE).map(({ number, name, cause, restoredFrom, isOpen, ...row }) => ({
    number,
    name,
    cause,
    restoredFrom,
    isOpen,
    author: row.author?.name ?? null,
    changedAt: row.changedAt.toISOString(),
    builds: row.builds.map((build) => build.number),
  }));
  return { versions, nextCursor: rows[PAGE_SIZE]?.number ?? null };
}
