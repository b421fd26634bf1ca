import type { BuildRecord } from "../../access";
import { type Db, storableText } from "../../db";
import type { DownloadLink } from "../../generated/prisma/client";
import { findRelease, latestBuilds } from "./latest-builds";
import { stateOf } from "./links";

const REFUSALS = {
  unknown: { status: 404, title: "There is no such download", advice: "Check that the address is complete." },
  unreleased: { status: 404, title: "There is no release here", advice: "Try again later, or ask the publisher." },
  expired: { status: 410, title: "This link has expired", advice: "Ask the publisher for a new one." },
  revoked: { status: 410, title: "This link was revoked", advice: "Ask the publisher for a new one." },
  removed: { status: 410, title: "This download was removed", advice: "Its publisher no longer offers it." },
};

export type Refusal = { status: number; title: string; advice: string };

export type OpenLink = DownloadLink & { project: { workspaceId: string } };

export const UNRELEASED: Refusal = REFUSALS.unreleased;

/** The access rule for visitors: the token is all that they need, and it opens only what its link offers. */
export async function openLink(db: Db, token: string): Promise<{ link: OpenLink } | { refusal: Refusal }> {
  const link = await db.downloadLink.findUnique({
    where: { token: storableText(token) },
    include: { project: { select: { workspaceId: true, deletedAt: true } } },
  });
  if (!link) return { refusal: REFUSALS.unknown };
  const state = stateOf(link);
  if (state !== "active") return { refusal: REFUSALS[state] };
  return link.project.deletedAt ? { refusal: REFUSALS.removed } : { link };
}

export async function buildsOnOffer(db: Db, { projectId, buildId }: OpenLink): Promise<BuildRecord[]> {
  if (buildId === null) return (await latestBuilds(db, projectId)).all;
  return db.build.findMany({ where: { id: buildId }, omit: { spec: true } });
}

/** The one build that an address means. Under the latest link, its query may name a configuration or a hash. */
export async function chooseBuild(db: Db, link: OpenLink, query: URLSearchParams): Promise<BuildRecord | undefined> {
  if (link.buildId !== null) return (await buildsOnOffer(db, link))[0];
  const [configuration, sha256] = ["configuration", "sha256"].map(
    (name) => storableText(query.get(name) ?? "") || undefined,
  );
  if (!configuration && !sha256) return (await latestBuilds(db, link.projectId)).main;
  return (await findRelease(db, link.projectId, { configuration, sha256 })) ?? undefined;
}
