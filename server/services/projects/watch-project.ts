import { isDeepStrictEqual } from "node:util";
import { requireProject, roleIn, type SignedInContext } from "../../access";
import type { Role } from "../../generated/prisma/client";
import { watchAsUser } from "../watch-as-user";
import { PROJECT_CHANNEL } from "./announce-change";
import { type Person, Visit } from "./presence";
import { listAssetNames } from "./project-files";

/** Enough to tell whether a copy of the project is current. The spec can be large, so a tab asks for it if need be. */
export type ProjectNews = {
  revision: number;
  manifestId: string | null;
  assets: string[];
  workspaceId: string;
  role: Role;
  /** Who else has the project open. */
  others: Person[];
};

/** Yields how the project stands, and again after each change. So a stream that is opened anew has missed nothing. */
export async function* watchProject(
  ctx: SignedInContext,
  projectId: string,
  signal?: AbortSignal,
): AsyncGenerator<ProjectNews> {
  const visit = new Visit(ctx, projectId);
  const topic = { channel: PROJECT_CHANNEL, key: projectId.toLowerCase() };
  let last: ProjectNews | undefined;
  try {
    for await (const revision of watchAsUser(ctx, topic, signal)) {
      // A save names its revision, which spares each open tab five queries.
      const news: ProjectNews =
        last && revision
          ? { ...last, revision: Math.max(last.revision, Number(revision)) }
          : await readNews(ctx, projectId, visit);
      if (!isDeepStrictEqual(news, last)) yield news;
      last = news;
    }
  } finally {
    // A row that cannot be removed now goes stale by itself.
    await visit.end().catch(() => undefined);
  }
}

async function readNews(ctx: SignedInContext, projectId: string, visit: Visit): Promise<ProjectNews> {
  // Asked each time, so that losing access ends the stream.
  const { revision, manifestId, workspaceId } = await requireProject(ctx, projectId, "view");
  await visit.renew();
  const [assets, role, others] = await Promise.all([
    listAssetNames(ctx.db, projectId),
    roleIn(ctx, workspaceId),
    visit.others(),
  ]);
  return { revision, manifestId, assets, workspaceId, role, others };
}
