import { parseSpec, type Spec } from "@/spec";
import { type Comparison, compareVersions, type ProjectState } from "@/spec/history/compare";
import { requireProject, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { readManifest } from "../projects/project-files";

export type VersionRef = number | "current";

export function noSuchVersion(number: VersionRef): UserError {
  return new UserError("not-found", `This project has no version ${number}.`);
}

export async function readVersion(
  db: Transaction,
  projectId: string,
  number: VersionRef,
): Promise<{ spec: Spec; manifestId: string | null }> {
  const version =
    number === "current"
      ? undefined
      : await db.projectVersion.findUnique({ where: { projectId_number: { projectId, number } } });
  if (version === null) throw noSuchVersion(number);
  const { spec, manifestId } =
    version && !version.isOpen ? version : await db.project.findUniqueOrThrow({ where: { id: projectId } });
  return { spec: parseSpec(spec), manifestId };
}

export async function getComparison(
  ctx: SignedInContext,
  {
    projectId,
    from,
    to,
    configuration,
  }: { projectId: string; from: VersionRef; to: VersionRef; configuration?: string },
): Promise<Comparison> {
  await requireProject(ctx, projectId, "view");
  const [before, after] = [await readVersion(ctx.db, projectId, from), await readVersion(ctx.db, projectId, to)];
  const payload = await readManifest(ctx.db, before.manifestId);
  const stateOf = async ({ spec, manifestId }: typeof before): Promise<ProjectState> => ({
    spec,
    payload: manifestId === before.manifestId ? payload : await readManifest(ctx.db, manifestId),
    assets: [],
  });
  return compareVersions(await stateOf(before), await stateOf(after), { configuration });
}
