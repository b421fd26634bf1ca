import { parseSpec, type Spec } from "@/spec";
import { requireProject, type SignedInContext } from "../../access";
import { listAssetNames } from "./project-files";

export type ProjectView = { id: string; spec: Spec; revision: number; manifestId: string | null; assets: string[] };

export async function getProject(ctx: SignedInContext, projectId: string): Promise<ProjectView> {
  await requireProject(ctx, projectId, "view");
  const { id, spec, revision, manifestId } = await ctx.db.project.findUniqueOrThrow({ where: { id: projectId } });
  return { id, spec: parseSpec(spec), revision, manifestId, assets: await listAssetNames(ctx.db, id) };
}
