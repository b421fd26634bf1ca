import { requireProject, type SignedInContext } from "../../access";
import { type BuildView, toBuildView } from "./build-view";

const PAGE_SIZE = 25;

export type BuildPage = { builds: BuildView[]; nextCursor: number | null };

/** Newest first. The cursor is the number of the first build of a page, so new builds shift no page. */
export async function listBuilds(ctx: SignedInContext, projectId: string, cursor?: number | null): Promise<BuildPage> {
  await requireProject(ctx, projectId, "view");
  const builds = await ctx.db.build.findMany({
    where: { projectId, number: { lte: cursor ?? undefined } },
    orderBy: { number: "desc" },
    take: PAGE_SIZE + 1,
    omit: { spec: true },
  });
  return { builds: builds.slice(0, PAGE_SIZE).map(toBuildView), nextCursor: builds[PAGE_SIZE]?.number ?? null };
}
