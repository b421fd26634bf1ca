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
  let last = "";
  try {
    for await (const _change of watchAsUser(ctx, { channel: PROJECT_CHANNEL, key: projectId.toLowerCase() }, signal)) {
      // Asked each time, so that losing access ends the stream.
      const { revision, manifestId, workspaceId } = await requireProject(ctx, projectId, "view");
      await visit.renew();
      const [assets, role, others] = await Promise.all([
        listAssetNames(ctx.db, projectId),
        roleIn(ctx, workspaceId),
        visit.others(),
      ]);
      const news = { revision, manifestId, assets, workspaceId, role, others };
      if (JSON.stringify(news) !== last) yield news;
      last = JSON.stringify(news);
    }
  } finally {
    // A row that cannot be removed now goes stale by itself.
    await visit.end().catch(() => undefined);
  }
}
