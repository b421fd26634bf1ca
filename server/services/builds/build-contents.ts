import { type Comparison, compareBuilds } from "@/spec/history/compare";
import { CONTENT_PARTS, type ContentPart, type ContentRow, contentsOf, countOf } from "@/spec/sharing/contents";
import { requireBuild, type SignedInContext } from "../../access";
import { readBuildState } from "./build-state";

const PAGE_SIZE = 200;

type ContentsRequest = { buildId: string; part: ContentPart; search: string; cursor?: number | null };

export type ContentsPage = {
  /** The parts that the build has. */
  parts: { part: ContentPart; count: number }[];
  /** Whether hand-written script or code may do more than is listed. */
  hasOwnScript: boolean;
  rows: ContentRow[];
  /** The number and the size of all rows that match. */
  count: number;
  size: number;
  nextCursor: number | null;
};

export async function getBuildContents(
  ctx: SignedInContext,
  { buildId, part, search, cursor }: ContentsRequest,
): Promise<ContentsPage> {
  const state = await readBuildState(ctx.db, await requireBuild(ctx, buildId, "view"));
  const all = contentsOf(state, part);
  const wanted = search.toLowerCase();
  const rows = wanted ? all.filter(({ title, detail }) => `${title}\n${detail}`.toLowerCase().includes(wanted)) : all;
  const end = (cursor ?? 0) + PAGE_SIZE;
  return {
    parts: CONTENT_PARTS.map((each) => ({
      part: each,
      count: each === part ? all.length : countOf(state, each),
    })).filter((each) => each.count > 0 || each.part === "files"),
    hasOwnScript: state.spec.scriptTexts.length + state.spec.code.length > 0,
    rows: rows.slice(cursor ?? 0, end),
    count: rows.length,
    size: rows.reduce((sum, row) => sum + (row.size ?? 0), 0),
    nextCursor: end < rows.length ? end : null,
  };
}

export type BuildChanges = { previous: { number: number; version: string }; comparison: Comparison };

/** Against the last successful build of the same configuration before it. Null if there is none. */
export async function getBuildChanges(ctx: SignedInContext, buildId: string): Promise<BuildChanges | null> {
  const build = await requireBuild(ctx, buildId, "view");
  const { projectId, configuration, number } = build;
  const previous = await ctx.db.build.findFirst({
    where: { projectId, configuration, status: "succeeded", number: { lt: number } },
    orderBy: { number: "desc" },
    omit: { spec: true },
  });
  if (!previous) return null;
  return {
    previous: { number: previous.number, version: previous.version },
    comparison: compareBuilds(await readBuildState(ctx.db, previous), await readBuildState(ctx.db, build)),
  };
}
