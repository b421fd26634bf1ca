import type { Edit, Spec } from "@/spec";
import { requireProjectSpec, type SignedInContext } from "../../access";
import { DESIGN_STEP_BYTES, requireRoomForEdit } from "../database-quota";
import { noteEdit, noteUsualEdit } from "../history/record-versions";
import { PROJECT_CHANNEL } from "./announce-change";
import { applyOrRefuse, applyProjectEdits, type Revision } from "./apply-edits";
import { lockProject } from "./lock-project";
import { specColumns } from "./spec-columns";

type EditRequest = {
  projectId: string;
  baseRevision: number;
  edits: Edit[];
  /** Saves nothing if someone else has edited since `baseRevision`, so that the caller can merge first. */
  onlyIfCurrent?: boolean;
};

/** `spec` is there only when someone else edited since `baseRevision`; otherwise the caller has it already. */
export type EditResult = { revision: number; spec?: Spec };

export async function editProject(ctx: SignedInContext, request: EditRequest): Promise<EditResult> {
  const { projectId, baseRevision, edits, onlyIfCurrent } = request;
  const mustMerge = ({ revision }: Revision): boolean => onlyIfCurrent === true && revision !== baseRevision;
  const resultOf = ({ revision, spec }: Revision): EditResult =>
    revision === baseRevision + 1 ? { revision } : { revision, spec };

  const seen = await requireProjectSpec(ctx, projectId, "edit");
  if (mustMerge(seen)) return seen;
  const next = { revision: seen.revision + 1, spec: applyOrRefuse(seen.spec, edits) };
  const json = JSON.stringify(next.spec);
  if (growsByAStep(seen.spec, json)) await requireRoomForEdit(ctx.db, projectId);
  if (await saveAtOnce(ctx, projectId, next, json)) return resultOf(next);

  return ctx.db.$transaction(async (tx) => {
    const current = await lockProject(tx, projectId);
    if (mustMerge(current)) return { revision: current.revision, spec: current.spec };
    await noteEdit(tx, projectId, ctx.userId);
    return resultOf(await applyProjectEdits(tx, projectId, edits, current));
  });
}

function growsByAStep(before: Spec, after: string): boolean {
  const steps = Math.floor(after.length / DESIGN_STEP_BYTES);
  return steps > 0 && JSON.stringify(before).length < steps * DESIGN_STEP_BYTES;
}

/**
 * The usual save, as one statement, since on a busy machine each round trip waits for a processor. It writes nothing,
 * and returns false, if the project has moved on or the history needs more work.
 */
async function saveAtOnce(
  { db, userId }: SignedInContext,
  projectId: string,
  next: Revision,
  json: string,
): Promise<boolean> {
  const { name, version, publisher, icon } = specColumns(next.spec);
  // Each step needs the row of the one before, so the project is locked first, as everywhere else.
  const saved = await db.$executeRaw`
    with locked as (
      select revision, "manifestId" from "Project"
      where id = ${projectId}::uuid and revision = ${next.revision - 1} for no key update),
    ${noteUsualEdit(projectId, userId)},
    saved as (
      update "Project"
      set spec = ${json}::json, name = ${name}, version = ${version}, publisher = ${publisher}, icon = ${icon},
        revision = ${next.revision}, "updatedAt" = ${new Date()}
      where id = ${projectId}::uuid and exists (table noted) returning id, revision)
    select pg_notify(${PROJECT_CHANNEL}, id || ' ' || revision) from saved`;
  return saved > 0;
}
