import { parseSpec, type Spec } from "@/spec";
import { configure } from "@/spec/configurations/configure";
import type { ProjectState } from "@/spec/history/compare";
import type { BuildRecord } from "../../access";
import type { Transaction } from "../../db";
import { readManifest } from "../projects/project-files";

export async function readBuildSpec(db: Transaction, buildId: string): Promise<Spec> {
  const { spec } = await db.build.findUniqueOrThrow({ where: { id: buildId }, select: { spec: true } });
  return parseSpec(spec);
}

/** What a build pinned, as its configuration sees it. */
export async function readBuildState(
  db: Transaction,
  { id, configuration, manifestId }: BuildRecord,
): Promise<ProjectState> {
  const spec = configure(await readBuildSpec(db, id), { configuration });
  return { spec, payload: await readManifest(db, manifestId), assets: [] };
}
