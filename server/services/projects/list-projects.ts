import { allowedProjects, requireWorkspace, type SignedInContext } from "../../access";
import { type BuildView, toBuildView } from "../builds/build-view";

export type ProjectSummary = {
  id: string;
  workspaceId: string;
  name: string;
  version: string;
  publisher: string;
  /** The name of an asset, or "". */
  icon: string;
  fileCount: number;
  updatedAt: string;
  lastBuild: BuildView | null;
};

/** Of one workspace or of all. Last changed first. */
export async function listProjects(ctx: SignedInContext, workspaceId?: string): Promise<ProjectSummary[]> {
  const { db } = ctx;
  if (workspaceId !== undefined) await requireWorkspace(ctx, workspaceId, "view");
  const listed = { workspaceId, ...allowedProjects(ctx, "view") };
  const projects = await db.project.findMany({
    where: listed,
    orderBy: { updatedAt: "desc" },
    omit: { spec: true },
    include: { manifest: { select: { fileCount: true } } },
  });
  // In two steps, as Prisma answers a nested `take: 1` by reading every build.
  const highest = await db.build.groupBy({
    by: ["projectId"],
    where: { project: listed },
    _max: { number: true },
  });
  const builds = await db.build.findMany({
    where: { OR: highest.map(({ projectId, _max }) => ({ projectId, number: _max.number ?? 0 })) },
    omit: { spec: true },
  });
  const lastBuilds = new Map(builds.map((build) => [build.projectId, toBuildView(build)]));
  return projects.map(({ id, workspaceId, name, version, publisher, icon, manifest, updatedAt }) => ({
    id,
    workspaceId,
    name,
    version,
    publisher,
    icon,
    fileCount: manifest?.fileCount ?? 0,
    updatedAt: updatedAt.toISOString(),
    lastBuild: lastBuilds.get(id) ?? null,
  }));
}
