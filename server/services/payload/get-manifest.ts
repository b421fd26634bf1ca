import type { Manifest } from "@/spec/payload";
import { requireProject, type SignedInContext } from "../../access";
import { readManifest } from "../projects/project-files";

export async function getManifest(ctx: SignedInContext, projectId: string): Promise<{ id: string | null } & Manifest> {
  const { manifestId } = await requireProject(ctx, projectId, "view");
  return { id: manifestId, ...(await readManifest(ctx.db, manifestId)) };
}
