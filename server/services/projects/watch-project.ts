import { requireProject, type SignedInContext } from "../../access";
import { watchChanges } from "../notifications";
import { PROJECT_CHANNEL } from "./announce-change";
import { listAssetNames } from "./project-files";

/** Enough to tell whether a copy of the project is current. The spec can be large, so a tab asks for it if need be. */
export type ProjectNews = { revision: number; manifestId: string | null; assets: string[] };

/** Yields how the project stands, and again after each change. So a stream that is opened anew has missed nothing. */
export async function* watchProject(
  ctx: SignedInContext,
  projectId: string,
  signal?: AbortSignal,
): AsyncGenerator<ProjectNews> {
  let last = "";
  for await (const _change of watchChanges(PROJECT_CHANNEL, projectId.toLowerCase(), signal)) {
    // Asked each time, so that losing access ends the stream.
    const { revision, manifestId } = await requireProject(ctx, projectId, "view");
    const news = { revision, manifestId, assets: await listAssetNames(ctx.db, projectId) };
    if (JSON.stringify(news) !== last) yield news;
    last = JSON.stringify(news);
  }
}
