import type { Edit, Spec } from "@/spec";
import { requireProject, type SignedInContext } from "../../access";
import { applyProjectEdits } from "./apply-edits";

/** `spec` is there only when someone else edited since `baseRevision`; otherwise the caller has it already. */
export type EditResult = { revision: number; spec?: Spec };

export async function editProject(
  ctx: SignedInContext,
  { projectId, baseRevision, edits }: { projectId: string; baseRevision: number; edits: Edit[] },
): Promise<EditResult> {
  await requireProject(ctx, projectId, "edit");
  const { revision, spec } = await ctx.db.$transaction((tx) => applyProjectEdits(tx, projectId, edits));
  return revision === baseRevision + 1 ? { revision } : { revision, spec };
}
