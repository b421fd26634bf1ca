import { type Listing, listingFor } from "@/spec/sharing/listing";
import type { BuildRecord } from "../../access";
import type { Db } from "../../db";
import type { Prisma } from "../../generated/prisma/client";
import { readBuildState } from "../builds/build-state";

/** Worked out on first use. What a build pinned never changes. */
export async function listingOf(db: Db, build: BuildRecord): Promise<Listing> {
  if (build.listing) return build.listing as Listing;
  const listing = listingFor(await readBuildState(db, build));
  await db.build.updateMany({ where: { id: build.id }, data: { listing } });
  return listing;
}

/** The build that was released last, of those that match. */
export function findRelease(
  db: Db,
  projectId: string,
  where: Prisma.BuildWhereInput = {},
): Promise<BuildRecord | null> {
  return db.build.findFirst({
    where: { ...where, projectId, releasedAt: { not: null } },
    orderBy: [{ releasedAt: "desc" }, { number: "desc" }],
    omit: { spec: true },
  });
}

/**
 * The latest release of each configuration. The design of the last release says which configurations there are, so a
 * dropped one leaves the page. `main` is of its first, and never another's in its stead.
 */
export async function latestBuilds(db: Db, projectId: string): Promise<{ all: BuildRecord[]; main?: BuildRecord }> {
  const last = await findRelease(db, projectId);
  if (!last) return { all: [] };
  const { configurations } = await listingOf(db, last);
  const names = configurations.length > 0 ? configurations : [""];
  const builds = await Promise.all(names.map((configuration) => findRelease(db, projectId, { configuration })));
  return { all: builds.filter((build) => build !== null), main: builds[0] ?? undefined };
}
