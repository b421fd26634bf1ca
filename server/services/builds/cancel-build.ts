import { requireBuild, type SignedInContext } from "../../access";
import type { Transaction } from "../../db";
import { type BuildView, toBuildView } from "./build-view";
import { changeBuild, logLine, UNFINISHED } from "./change-build";

/** A build that has ended in the meantime stays as it ended. */
export async function cancelBuild(ctx: SignedInContext, buildId: string): Promise<BuildView> {
  const { id } = await requireBuild(ctx, buildId, "build");
  await ctx.db.$transaction((tx) => markCancelled(tx, id));
  return toBuildView(await requireBuild(ctx, id, "view"));
}

/** Takes effect at once. A worker that runs the build sees that it is no longer its own, and stops. */
export async function markCancelled(tx: Transaction, buildId: string): Promise<void> {
  await changeBuild(tx, {
    where: { id: buildId, status: UNFINISHED },
    data: { status: "cancelled", finishedAt: new Date() },
    lines: [logLine("The build was cancelled.")],
  });
}
