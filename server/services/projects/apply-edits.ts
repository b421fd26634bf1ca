import { applyEdits, type Edit, type Spec } from "@/spec";
import { EditError } from "@/spec/edits";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { announceChange } from "./announce-change";
import { type LockedProject, lockProject } from "./lock-project";
import { specColumns } from "./spec-columns";

export type Revision = { revision: number; spec: Spec };

export function applyOrRefuse(spec: Spec, edits: Edit[]): Spec {
  try {
    return applyEdits(spec, edits);
  } catch (error) {
    throw error instanceof EditError ? new UserError("invalid", error.message) : error;
  }
}

/**
 * Applies edits to the latest spec, as one new revision. The caller has checked access, may have locked the project,
 * and tells the history who edits (`noteEdit`).
 */
export async function applyProjectEdits(
  tx: Transaction,
  projectId: string,
  edits: Edit[],
  locked?: LockedProject,
): Promise<Revision> {
  const current = locked ?? (await lockProject(tx, projectId));
  const spec = applyOrRefuse(current.spec, edits);
  const revision = current.revision + 1;
  await tx.project.update({ where: { id: projectId }, data: { ...specColumns(spec), revision }, select: { id: true } });
  await announceChange(tx, projectId);
  return { revision, spec };
}
