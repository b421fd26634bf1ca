import { parseSpec } from "@/spec";
import { withVersion } from "@/spec/configurations/with-version";
import type { BuildRecord } from "../../access";
import type { Transaction } from "../../db";
import { UserError } from "../../errors";
import { noSuchVersion } from "../history/read-version";
import { pinVersion } from "../history/record-versions";
import { type LockedProject, lockProject } from "../projects/lock-project";

/** What a pipeline may say of a build. None of it changes the project. */
export type BuildOrder = {
  /** Chosen by the caller, so that a request whose answer was lost can be sent again. */
  id?: string;
  version?: string;
  /** Builds this version of the history, whatever others have pushed since. */
  versionNumber?: number;
};

/** Locks the project, and gives the design and files to build. */
export async function pinOrder(
  tx: Transaction,
  projectId: string,
  order: BuildOrder,
): Promise<LockedProject & { versionNumber: number }> {
  const locked = await lockProject(tx, projectId);
  const current = await pinVersion(tx, projectId);
  const versionNumber = order.versionNumber ?? current;
  const { spec, revision, manifestId } =
    versionNumber === current ? locked : await readClosedVersion(tx, projectId, versionNumber);
  return { spec: order.version ? withVersion(spec, order.version) : spec, revision, manifestId, versionNumber };
}

async function readClosedVersion(tx: Transaction, projectId: string, number: number): Promise<LockedProject> {
  const version = await tx.projectVersion.findUnique({ where: { projectId_number: { projectId, number } } });
  if (!version) throw noSuchVersion(number);
  return { ...version, spec: parseSpec(version.spec) };
}

/** The build that an earlier copy of this order started. */
export async function findOrdered(tx: Transaction, projectId: string, { id }: BuildOrder): Promise<BuildRecord | null> {
  const build = id === undefined ? null : await tx.build.findUnique({ where: { id }, omit: { spec: true } });
  if (build && build.projectId !== projectId) throw new UserError("conflict", "This id is taken. Choose a random one.");
  return build;
}
