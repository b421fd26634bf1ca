import type { Edit, Spec } from "@/spec";
import { requireProject, type SignedInContext } from "../../access";
import { noteEdit } from "../history/record-versions";
import { applyProjectEdits } from "./apply-edits";
import { lockProject } from "./lock-project";

type EditRequest = {
  projectId: string;
  baseRevision: number;
  edits: Edit[];
  /** Saves nothing if someone else has edited since `baseRevision`, so that the caller can merge first. */
  onlyIfCurrent?: boolean;
};

/** `spec` is there only when someone else edited since `baseRevision`; otherwise the caller has it already. */
export type EditResult = { revision: number; spec?: Spec };

export async function editProject(
  ctx: SignedInContext,
  { projectId, baseRevision, edits, onlyIfCurrent }: EditRequest,
): Promise<EditResult> {
  await requireProject(ctx, projectId, "edit");
  return ctx.db.$transaction(async (tx) => {
    const current = await lockProject(tx, projectId);
    const isCurrent = current.revision === baseRevision;
    if (onlyIfCurrent && !isCurrent) return { revision: current.revision, spec: current.spec };
    await noteEdit(tx, projectId, ctx.userId);
    const { revision, spec } = await applyProjectEdits(tx, projectId, edits, current);
    return isCurrent ? { revision } : { revision, spec };
  });
}
