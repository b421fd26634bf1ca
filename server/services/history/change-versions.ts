import { requireProject, type SignedInContext } from "../../access";
import { storableText } from "../../db";
import { requireDatabaseRoom } from "../database-quota";
import { announceChange } from "../projects/announce-change";
import { lockProject } from "../projects/lock-project";
import { specColumns } from "../projects/spec-columns";
import { noSuchVersion, readVersion, type VersionRef } from "./read-version";
import { addVersion, newestVersion, pinVersion } from "./record-versions";

/** Names a version, or takes its name away. Naming the current state closes it, so that the name keeps its meaning. */
export async function nameVersion(
  ctx: SignedInContext,
  { projectId, version, name }: { projectId: string; version: VersionRef; name: string },
): Promise<{ number: number }> {
  const { workspaceId } = await requireProject(ctx, projectId, "edit");
  return ctx.db.$transaction(async (tx) => {
    await lockProject(tx, projectId);
    const newest = await newestVersion(tx, projectId);
    const isNow = version === "current" || (newest?.isOpen && newest.number === version);
    if (isNow) await requireDatabaseRoom(tx, workspaceId);
    let number = isNow ? await pinVersion(tx, projectId) : version;
    // A second name for the same state must not replace the first.
    if (isNow && name && (await newestVersion(tx, projectId))?.name) {
      number = await addVersion(tx, projectId, { cause: "edits", authorId: ctx.userId });
    }
    const { count } = await tx.projectVersion.updateMany({
      where: { projectId, number },
      data: { name: storableText(name) },
    });
    if (count === 0) throw noSuchVersion(number);
    return { number };
  });
}

/** Brings back a version's design and files as a new version. `replaced` is the version that holds what was there. */
export async function restoreVersion(
  ctx: SignedInContext,
  { projectId, version }: { projectId: string; version: number },
): Promise<{ number: number; replaced: number }> {
  await requireDatabaseRoom(ctx.db, (await requireProject(ctx, projectId, "edit")).workspaceId);
  return ctx.db.$transaction(async (tx) => {
    const { revision } = await lockProject(tx, projectId);
    const replaced = await pinVersion(tx, projectId);
    const { spec, manifestId } = await readVersion(tx, projectId, version);
    await tx.project.update({
      where: { id: projectId },
      data: { ...specColumns(spec), manifestId, revision: revision + 1 },
      select: { id: true },
    });
    const number = await addVersion(tx, projectId, { cause: "restore", authorId: ctx.userId, restoredFrom: version });
    await announceChange(tx, projectId);
    return { number, replaced };
  });
}
