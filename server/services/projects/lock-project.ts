import { parseSpec, type Spec } from "@/spec";
import type { Transaction } from "../../db";

export type LockedProject = { spec: Spec; revision: number; manifestId: string | null };

/** The project as it stands. Others who would change it wait until the transaction ends. */
export async function lockProject(tx: Transaction, projectId: string): Promise<LockedProject> {
  await tx.$executeRaw`select from "Project" where id = ${projectId}::uuid for no key update`;
  const { spec, revision, manifestId } = await tx.project.findUniqueOrThrow({ where: { id: projectId } });
  return { spec: parseSpec(spec), revision, manifestId };
}
