import { applyEdits, parseSpec, type Spec } from "@/spec";
import { newAppId, withAppId } from "@/spec/app-id";
import { requireProject, requireWorkspace, type SignedInContext } from "../../access";
import { requireDatabaseRoom } from "../database-quota";
import { copyBlobs } from "../payload/copy-blobs";
import { copyManifest, copyManifestBlobs } from "./manifests";
import { specColumns } from "./spec-columns";

/** With the original's App ID, the copy's installer would upgrade the original's program. */
function asAnotherProduct(spec: Spec): Spec {
  const { name } = spec.product;
  return applyEdits(withAppId(spec, newAppId()), [
    { type: "set", section: "product", values: { name: name && `${name} copy` } },
  ]);
}

/** Copies the design and files, by default into the same workspace. Versions and builds stay with the original. */
export async function duplicateProject(
  ctx: SignedInContext,
  projectId: string,
  workspaceId?: string,
): Promise<{ id: string }> {
  const { db } = ctx;
  await requireProject(ctx, projectId, "view");
  const original = await db.project.findUniqueOrThrow({ where: { id: projectId }, include: { assets: true } });
  const from = original.workspaceId;
  const { id: to } = await requireWorkspace(ctx, workspaceId ?? from, "edit");
  await requireDatabaseRoom(db, to);
  const columns = specColumns(asAnotherProduct(parseSpec(original.spec)));
  const assets = original.assets.map(({ name, sha256, size }) => ({ name, sha256, size }));

  await copyBlobs(db, from, to, assets);
  let { manifestId } = original;
  if (manifestId !== null && from !== to) {
    await copyManifestBlobs(db, manifestId, from, to);
    manifestId = await copyManifest(db, manifestId, to);
  }
  return db.project.create({
    data: { workspaceId: to, manifestId, ...columns, assets: { createMany: { data: assets } } },
    select: { id: true },
  });
}
