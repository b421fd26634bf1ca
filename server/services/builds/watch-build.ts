import { requireBuild, type SignedInContext } from "../../access";
import { watchAsUser } from "../watch-as-user";
import { type BuildView, toBuildView } from "./build-view";
import { BUILD_CHANNEL } from "./change-build";

export type BuildLogLine = { seq: number; at: string; text: string };
export type BuildUpdate = { build: BuildView; lines: BuildLogLine[] };

/** Yields the build with its log after `afterSeq`, then each change, until the build ends. */
export async function* watchBuild(
  ctx: SignedInContext,
  { buildId, afterSeq, signal }: { buildId: string; afterSeq: number; signal?: AbortSignal },
): AsyncGenerator<{ lastSeq: number; update: BuildUpdate }> {
  let lastSeq = afterSeq;
  let lastState = "";
  for await (const _change of watchAsUser(ctx, { channel: BUILD_CHANNEL, key: buildId }, signal)) {
    // Asked each time, so that losing access ends the stream. Asked before the log, so a finished build's is whole.
    const build = toBuildView(await requireBuild(ctx, buildId, "view"));
    const rows = await ctx.db.buildLogLine.findMany({
      where: { buildId, seq: { gt: lastSeq } },
      orderBy: { seq: "asc" },
    });
    const state = `${build.status} ${build.progress}`;
    if (rows.length > 0 || state !== lastState) {
      lastSeq = rows.at(-1)?.seq ?? lastSeq;
      lastState = state;
      const lines = rows.map(({ seq, at, text }) => ({ seq, at: at.toISOString(), text }));
      yield { lastSeq, update: { build, lines } };
    }
    if (build.finishedAt !== null) return;
  }
}
