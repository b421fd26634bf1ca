import type { Manifest } from "@/spec/payload";
import { findLimitFaults, totalSize } from "@/spec/payload-limits";
import { arrangeTree } from "@/spec/payload-paths";
import { NO_FILES, PayloadError, type PayloadResult, type Release } from "@/spec/payload-upload";
import { withLasting } from "@/spec/templates/lasting-files";
import { requireProject, type SignedInContext } from "../../access";
import { getSettings } from "../../settings";
import { queueWarmUp } from "../builds/queue";
import { requireDatabaseRoom } from "../database-quota";
import { addVersion, pinVersion } from "../history/record-versions";
import { announceChange } from "../projects/announce-change";
import { applyProjectEdits } from "../projects/apply-edits";
import { lockProject } from "../projects/lock-project";
import { readManifest } from "../projects/project-files";
import { saveIconAsset } from "./assets";
import { findBlobsInReach } from "./blob-claims";
import { proposeProduct } from "./propose-product";

/** Makes the release the project's payload and fills in the product, both or neither. */
export async function commitRelease(ctx: SignedInContext, projectId: string, release: Release): Promise<PayloadResult> {
  const { workspaceId } = await requireProject(ctx, projectId, "edit");
  await requireDatabaseRoom(ctx.db, workspaceId);
  const uploaded = await toManifest(ctx, workspaceId, release);
  return ctx.db.$transaction(async (tx) => {
    const { spec, manifestId: previousId } = await lockProject(tx, projectId);
    await pinVersion(tx, projectId);
    const previous = previousId === null ? undefined : await readManifest(tx, previousId);
    const { manifest, kept } = withLasting(uploaded, previous);
    const totals = { fileCount: manifest.files.length, totalBytes: totalSize(manifest.files) };
    // An imported script has said all that it wants to say of its product.
    const { values, icon, notices } = spec.imported.active
      ? { values: {}, icon: undefined, notices: [] }
      : await proposeProduct({
          workspaceId,
          product: spec.product,
          manifest: uploaded,
          previous: previous?.files.some(({ lasting }) => !lasting) ? previous : undefined,
          sourceNames: release.sourceNames,
        });
    if (icon) await saveIconAsset(tx, { id: projectId, workspaceId }, icon);
    const { id: manifestId } = await tx.manifest.create({
      data: { workspaceId, content: manifest, ...totals },
      select: { id: true },
    });
    await tx.project.update({ where: { id: projectId }, data: { manifestId }, select: { id: true } });
    if (Object.keys(values).length > 0) {
      await applyProjectEdits(tx, projectId, [{ type: "set", section: "product", values }]);
    }
    await addVersion(tx, projectId, { cause: "files", authorId: ctx.userId });
    await announceChange(tx, projectId);
    await queueWarmUp(tx, projectId, totals.totalBytes);
    if (kept > 0)
      notices.push(kept === 1 ? "1 file from the template was kept." : `${kept} files from the template were kept.`);
    return { manifestId, ...totals, notices };
  });
}

/** Repeats the browser's checks, and accepts only content that this workspace holds. */
export async function toManifest(ctx: SignedInContext, workspaceId: string, release: Release): Promise<Manifest> {
  const limitFaults = findLimitFaults(release, getSettings().limits);
  if (limitFaults.length > 0) throw new PayloadError(limitFaults);
  const { files, emptyFolders, faults } = arrangeTree(
    { files: release.files, folders: release.emptyFolders },
    { keepWrapper: true },
  );
  const hashes = files.map(({ sha256 }) => sha256);
  const sizes = await findBlobsInReach(ctx, workspaceId, hashes);
  for (const { path, sha256, size } of files) {
    const actual = sizes.get(sha256);
    if (actual === undefined) faults.push({ path, cause: "its content has not been uploaded" });
    else if (actual !== size) faults.push({ path, cause: `it is listed with ${size} bytes, but has ${actual}` });
  }
  if (faults.length > 0) throw new PayloadError(faults);
  if (files.length === 0) throw new PayloadError([NO_FILES]);
  return { files, emptyFolders };
}
