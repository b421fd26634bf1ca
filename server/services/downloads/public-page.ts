import type { Listing } from "@/spec/sharing/listing";
import type { BuildRecord } from "../../access";
import type { Db } from "../../db";
import type { Signature } from "../../signing/signer";
import { listingOf } from "./latest-builds";
import { buildsOnOffer, type OpenLink, openLink, type Refusal, UNRELEASED } from "./open-link";

/** All that a visitor learns of a build. */
export type PublicBuild = Omit<Listing, "icon" | "configurations"> & {
  version: string;
  configuration: string;
  notes: string;
  fileName: string;
  size: number;
  sha256: string;
  signature: Signature | null;
  date: string;
  downloads: number;
  downloadPath: string;
  iconPath: string | null;
};

export type PublicPage = { builds: PublicBuild[]; expiresAt: string | null } | { refusal: Refusal };

export async function toPublicBuild(db: Db, link: OpenLink, build: BuildRecord): Promise<PublicBuild> {
  const { name, publisher, architecture, switches, icon } = await listingOf(db, build);
  const { version, configuration, notes, downloads } = build;
  const sha256 = build.sha256 ?? "";
  // The address names the file, so that it still matches the hash beside it after the next release.
  const query = link.buildId ? "" : `?${new URLSearchParams({ ...(configuration && { configuration }), sha256 })}`;
  return {
    name,
    publisher,
    architecture,
    switches,
    version,
    configuration,
    notes,
    downloads,
    sha256,
    signature: build.signature as Signature | null,
    fileName: build.fileName ?? "",
    size: Number(build.size),
    date: (build.releasedAt ?? build.finishedAt ?? build.createdAt).toISOString(),
    downloadPath: `/d/${link.token}/download${query}`,
    iconPath: icon ? `/d/${link.token}/icon${query}` : null,
  };
}

export async function getPublicPage(db: Db, token: string): Promise<PublicPage> {
  const opened = await openLink(db, token);
  if ("refusal" in opened) return opened;
  const { link } = opened;
  const builds = await buildsOnOffer(db, link);
  if (builds.length === 0) return { refusal: UNRELEASED };
  return {
    builds: await Promise.all(builds.map((build) => toPublicBuild(db, link, build))),
    expiresAt: link.expiresAt?.toISOString() ?? null,
  };
}
