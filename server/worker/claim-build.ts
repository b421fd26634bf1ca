import type { Db } from "../db";
import type { Build } from "../generated/prisma/client";
import { changeBuild, logLine, UNFINISHED } from "../services/builds/change-build";

const MAX_TRIES = 3;

export type ClaimedBuild = Build & { project: { workspaceId: string } };

/** Takes a build that waits, or whose worker has died. `tries` counts this one. Null if there is nothing to run. */
export function claimBuild(db: Db, id: string, tries: number): Promise<ClaimedBuild | null> {
  return db.$transaction(async (tx) => {
    const where = { id, status: UNFINISHED };
    if (tries > MAX_TRIES) {
      const error = `The worker stopped unexpectedly ${MAX_TRIES} times during this build, so it was given up.`;
      const data = { status: "failed", error, finishedAt: new Date() } as const;
      await changeBuild(tx, { where, data, lines: [logLine(error)] });
      return null;
    }
    const claimed = await changeBuild(tx, {
      where,
      data: { status: "running", attempt: { increment: 1 }, progress: 0, startedAt: new Date() },
      lines: tries > 1 ? [logLine("The worker stopped unexpectedly. Starting again.")] : [],
    });
    if (!claimed) return null;
    return tx.build.findUniqueOrThrow({ where: { id }, include: { project: { select: { workspaceId: true } } } });
  });
}
