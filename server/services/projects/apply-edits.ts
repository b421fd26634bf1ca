import { applyEdits, type Edit, type Spec } from "@/spec";
import type { Transaction } from "../../db";
import { announceChange } from "./announce-change";
import { type LockedProject, lockProject } from "./lock-project";
import { specColumns } from "./spec-columns";

/** Applies edits to the latest spec, as one new revision. The caller has checked access, and may have locked it. */
export async function applyProjectEdits(
  tx: Transaction,
  projectId: string,
  edits: Edit[],
  locked?: LockedProject,
): Promise<{ revision: number; spec: Spec }> {
  const current = locked ?? (await lockProject(tx, projectId));
  const spec = applyEdits(current.spec, edits);
  const revision = current.revision + 1;
  await tx.project.update({ where: { id: projectId }, data: { ...specColumns(spec), revision }, select: { id: true } });
  await announceChange(tx, projectId);
  return { revision, spec };
}
