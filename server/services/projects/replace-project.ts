import type { Spec } from "@/spec";
import { MAX_ASSET_BYTES } from "@/spec/assets";
import { type Manifest, type PayloadFile, PROJECT_LAYOUT } from "@/spec/payload";
import { totalSize } from "@/spec/payload-limits";
import { PayloadError, type PayloadResult, type Release } from "@/spec/payload-upload";
import { renameAssets } from "@/spec/rename-assets";
import { requireProject, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { requireDatabaseRoom } from "../database-quota";
import { readProjectFolder } from "../exchange/read-import";
import { addVersion, pinVersion } from "../history/record-versions";
import { commitRelease, toManifest } from "../payload/commit-release";
import { announceChange } from "./announce-change";
import { type LockedProject, lockProject } from "./lock-project";
import { specColumns } from "./spec-columns";

/** `versionNumber` is the version in the history that holds the outcome. */
export type Replaced = Pick<PayloadResult, "notices"> & { versionNumber: number };

type Replacement = { spec: Spec; manifestId?: string };

async function replace(
  ctx: SignedInContext,
  projectId: string,
  prepare: (tx: Transaction, current: LockedProject) => Promise<Replacement>,
): Promise<Replaced> {
  return ctx.db.$transaction(async (tx) => {
    const current = await lockProject(tx, projectId);
    const before = await pinVersion(tx, projectId);
    const { spec, manifestId } = await prepare(tx, current);
    const isSameDesign = JSON.stringify(spec) === JSON.stringify(current.spec);
    if (isSameDesign && !manifestId) return { versionNumber: before, notices: [] };
    await tx.project.update({
      where: { id: projectId },
      data: { ...specColumns(spec), manifestId, revision: current.revision + (isSameDesign ? 0 : 1) },
      select: { id: true },
    });
    const cause = isSameDesign ? "files" : "edits";
    const versionNumber = await addVersion(tx, projectId, { cause, authorId: ctx.userId });
    await announceChange(tx, projectId);
    const isSameApp = spec.product.appId === current.spec.product.appId;
    const notices = isSameApp ? [] : ["The App ID changed, so new installers will not upgrade those built before."];
    return { versionNumber, notices };
  });
}

/** With `baseRevision`, it is refused if anyone has edited since. */
export async function replaceDesign(
  ctx: SignedInContext,
  projectId: string,
  spec: Spec,
  baseRevision?: number,
): Promise<Replaced> {
  await requireDatabaseRoom(ctx.db, (await requireProject(ctx, projectId, "edit")).workspaceId);
  return replace(ctx, projectId, async (_tx, { revision }) => {
    if (baseRevision === undefined || baseRevision === revision) return { spec };
    throw new UserError("conflict", `The design is at revision ${revision}, not ${baseRevision}. Read it again.`);
  });
}

export async function replaceFiles(ctx: SignedInContext, projectId: string, release: Release): Promise<Replaced> {
  const { manifestId, notices } = await commitRelease(ctx, projectId, release);
  const { number } = await ctx.db.projectVersion.findFirstOrThrow({
    where: { projectId, manifestId },
    orderBy: { number: "asc" },
    select: { number: true },
  });
  return { versionNumber: number, notices };
}

/** Takes a project folder's design, assets and files, all or none. If it has no files, the project keeps its own. */
export async function replaceWithFolder(ctx: SignedInContext, projectId: string, folder: Manifest): Promise<Replaced> {
  const { workspaceId } = await requireProject(ctx, projectId, "edit");
  await requireDatabaseRoom(ctx.db, workspaceId);
  const uploaded = await toManifest(ctx, workspaceId, { ...folder, sourceNames: [] });
  const main = uploaded.files.find(({ path }) => path === PROJECT_LAYOUT.spec);
  if (!main) throw new PayloadError([{ path: PROJECT_LAYOUT.spec, cause: "it is not among the files" }]);
  const { spec, payload, assets } = await readProjectFolder({ ...uploaded, workspaceId, main });
  const cause = "it is over the limit of 16 MiB for an asset";
  const faults = assets.filter(({ size }) => size > MAX_ASSET_BYTES).map(({ path }) => ({ path, cause }));
  if (faults.length > 0) throw new PayloadError(faults);

  return replace(ctx, projectId, async (tx) => {
    // The project may have been moved since, and its new workspace lacks this content.
    if ((await requireProject({ ...ctx, db: tx }, projectId, "edit")).workspaceId !== workspaceId) {
      throw new UserError("conflict", "The project was moved meanwhile. Push again.");
    }
    const { files } = payload;
    const data = { workspaceId, content: payload, fileCount: files.length, totalBytes: totalSize(files) };
    const manifest = files.length > 0 ? await tx.manifest.create({ data, select: { id: true } }) : undefined;
    return { spec: renameAssets(spec, await addAssets(tx, projectId, assets)), manifestId: manifest?.id };
  });
}

/** Earlier builds rely on an asset's name keeping its content, so changed content gets a new name. Returns those. */
async function addAssets(tx: Transaction, projectId: string, assets: PayloadFile[]): Promise<Map<string, string>> {
  const held = new Map((await tx.asset.findMany({ where: { projectId } })).map(({ name, sha256 }) => [name, sha256]));
  const renamed = new Map(
    assets
      .filter(({ path, sha256 }) => (held.get(path) ?? sha256) !== sha256)
      .map(({ path, sha256 }) => [path, path.replace(/(\.\w+)?$/, `-${sha256.slice(0, 8)}$1`)]),
  );
  const data = assets.map(({ path, sha256, size }) => ({ projectId, name: renamed.get(path) ?? path, sha256, size }));
  await tx.asset.createMany({ data, skipDuplicates: true });
  return renamed;
}
