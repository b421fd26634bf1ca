import { applyEdits, type Edit, parseSpec, type Spec } from "@/spec";
import { directiveName } from "@/spec/kinds/directive";
import { requireProject, requireWorkspace, type SignedInContext } from "../../access";
import { copyBlobs } from "../payload/copy-blobs";
import { newAppId } from "./create-project";
import { copyManifest, copyManifestBlobs } from "./manifests";
import { specColumns } from "./spec-columns";

/** With the original's App ID, the copy's installer would upgrade the original's program. */
function asAnotherProduct(spec: Spec): Spec {
  const { name } = spec.product;
  const values = { appId: newAppId(), name: name && `${name} copy` };
  // A script setting would win over the product's field.
  const overrides = spec.directives.filter((directive) => directiveName(directive.name) === "AppId");
  const removals = overrides.map(({ id }): Edit => ({ type: "remove", list: "directives", id }));
  return applyEdits(spec, [...removals, { type: "set", section: "product", values }]);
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
