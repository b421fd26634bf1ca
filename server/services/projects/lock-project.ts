import { parseSpec, type Spec } from "@/spec";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";

export type LockedProject = { spec: Spec; revision: number; manifestId: string | null };

/** The project as it stands. Others who would change it wait until the transaction ends. */
export async function lockProject(tx: Transaction, projectId: string): Promise<LockedProject> {
  const [project] = await tx.$queryRaw<(Omit<LockedProject, "spec"> & { spec: string })[]>`
    select spec::text, revision, "manifestId" from "Project" where id = ${projectId}::uuid for no key update`;
  if (!project) throw new UserError("not-found", "This project has been deleted.");
  return { ...project, spec: parseSpec(JSON.parse(project.spec)) };
}
