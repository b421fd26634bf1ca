import { FormatError } from "@/compiler/engine/codec";
import { type BuildRecord, requireBuild, type SignedInContext } from "../../access";
import type { Db } from "../../db";
import { UserError } from "../../errors";
import { zipTree } from "../../exchange/zip-tree";
import { formatCycloneDx } from "../../extras/cyclonedx";
import { factsOf } from "../../extras/installer-facts";
import { readTables } from "../../extras/read-tables";
import { type WingetOptions, wingetManifest } from "../../extras/winget";
import { attachmentHeaders, toWebStream } from "../../http/download";
import { siteAddress } from "../../site-address";
import { getBlobStore } from "../../storage";
import { listingOf } from "../downloads/latest-builds";

export const EXTRA_KINDS = ["winget", "cyclonedx", "checksums"] as const;

const WINGET_ZIP = "winget.zip";

type Extra = { name: string; kind: (typeof EXTRA_KINDS)[number]; format(): string };
type Made = { extras: Extra[]; installerUrl: string | null; packageIdentifier: string; notices: string[] };

export type ExtrasView = Omit<Made, "extras"> & { files: Omit<Extra, "format">[] };

/** An address that will keep giving these very bytes, which winget checks. */
async function lastingAddress(db: Db, { id, projectId, releasedAt, sha256 }: BuildRecord): Promise<string | undefined> {
  const find = (buildId: string | null): Promise<{ token: string } | null> =>
    db.downloadLink.findFirst({
      where: { projectId, buildId, revokedAt: null, expiresAt: null },
      orderBy: { createdAt: "asc" },
    });
  const own = await find(id);
  if (own) return siteAddress(`/d/${own.token}/download`);
  const latest = releasedAt && (await find(null));
  return latest ? siteAddress(`/d/${latest.token}/download?sha256=${sha256}`) : undefined;
}

/** The facts come from the installer itself, so they also cover what hand-written script does. */
async function makeExtras(ctx: SignedInContext, buildId: string, options: WingetOptions): Promise<Made> {
  const build = await requireBuild(ctx, buildId, "view");
  const { id, number, project, fileName, sha256, finishedAt, notes } = build;
  if (!fileName || !sha256 || !finishedAt)
    throw new UserError("not-found", `Build ${number} has not produced an installer.`);
  const tables = await readTables(await getBlobStore().localPath({ workspaceId: project.workspaceId, sha256 })).catch(
    (error: unknown) => {
      if (!(error instanceof FormatError)) throw error;
      throw new UserError("conflict", `The installer of build ${number} cannot be read. ${error.message}`);
    },
  );
  const facts = factsOf(tables);
  facts.name ||= (await listingOf(ctx.db, build)).name;
  facts.version ||= build.version;
  const built = { id, fileName, sha256, finishedAt, notes };
  const installerUrl = options.installerUrl ?? (await lastingAddress(ctx.db, build));
  const { identifier, files, notices } = wingetManifest(facts, built, { ...options, installerUrl });
  return {
    extras: [
      ...files.map(({ name, text }): Extra => ({ name, kind: "winget", format: () => text })),
      {
        name: fileName.replace(/(\.exe)?$/i, ".cdx.json"),
        kind: "cyclonedx",
        format: () => formatCycloneDx(facts, built),
      },
      { name: "SHA256SUMS", kind: "checksums", format: () => `${sha256} *${fileName}\n` },
    ],
    installerUrl: installerUrl ?? null,
    packageIdentifier: identifier,
    notices,
  };
}

export async function listExtras(ctx: SignedInContext, buildId: string, options: WingetOptions): Promise<ExtrasView> {
  const { extras, ...rest } = await makeExtras(ctx, buildId, options);
  return { ...rest, files: extras.map(({ name, kind }) => ({ name, kind })) };
}

/** `name` is one of the list, or winget.zip for the manifest's files together. */
export async function downloadExtra(
  ctx: SignedInContext,
  { buildId, name }: { buildId: string; name: string },
  options: WingetOptions,
): Promise<Response> {
  const { extras } = await makeExtras(ctx, buildId, options);
  if (name === WINGET_ZIP) {
    const files = extras
      .filter(({ kind }) => kind === "winget")
      .map((extra) => {
        const bytes = Buffer.from(extra.format());
        return { path: extra.name, bytes, size: bytes.length, modified: Date.now() };
      });
    return new Response(toWebStream(zipTree({ files, folders: [] })), { headers: attachmentHeaders(name) });
  }
  const extra = extras.find((each) => each.name === name);
  if (extra) return new Response(extra.format(), { headers: attachmentHeaders(name) });
  const names = [...extras.map((each) => each.name), WINGET_ZIP];
  throw new UserError("not-found", `This build has no such extra. It has ${names.join(", ")}.`);
}
