import { parseSpec, type Spec } from "@/spec";
import { requireProject, roleIn, type SignedInContext } from "../../access";
import type { Role } from "../../generated/prisma/client";
import { listAssetNames } from "./project-files";

export type ProjectView = {
  id: string;
  spec: Spec;
  revision: number;
  manifestId: string | null;
  assets: string[];
  workspaceId: string;
  role: Role;
};

export async function getProject(ctx: SignedInContext, projectId: string): Promise<ProjectView> {
  const { workspaceId } = await requireProject(ctx, projectId, "view");
  const role = await roleIn(ctx, workspaceId);
  const { id, spec, revision, manifestId } = await ctx.db.project.findUniqueOrThrow({ where: { id: projectId } });
  return {
    id,
    spec: parseSpec(spec),
    revision,
    manifestId,
    workspaceId,
    role,
    assets: await listAssetNames(ctx.db, id),
  };
}
