import { parseSpec } from "@/spec";
import { assetStem } from "@/spec/assets";
import { targetFault } from "@/spec/configurations/target-fault";
import { requireProject, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import { projectTree } from "../../exchange/project-tree";
import { runJob } from "../../exchange/run-job";
import { zipTree } from "../../exchange/zip-tree";
import { attachmentHeaders, toWebStream } from "../../http/download";
import type { FileTree, ProjectContent } from "../../project-build/build-project";
import { withDiskPaths } from "../../storage/disk-paths";
import { readManifest } from "../projects/project-files";
import { limitRate } from "../rate-limits";

export type ExportRequest = { projectId: string; form: string; configuration?: string };

async function loadContent({ db }: SignedInContext, projectId: string): Promise<ProjectContent> {
  const { spec, manifestId, workspaceId, assets } = await db.project.findUniqueOrThrow({
    where: { id: projectId },
    include: { assets: { orderBy: { name: "asc" } } },
  });
  const { files, emptyFolders } = await readManifest(db, manifestId);
  return {
    spec: parseSpec(spec),
    files: await withDiskPaths(workspaceId, files),
    emptyFolders,
    assets: await withDiskPaths(workspaceId, assets),
  };
}

async function requireScriptTree(content: ProjectContent, configuration: string | undefined): Promise<FileTree> {
  const fault = targetFault(content.spec, { configuration });
  if (fault) throw new UserError("invalid", fault);
  const { tree, problems } = await runJob("export", { ...content, target: { configuration } });
  if (tree) return tree;
  const first = problems.find(({ severity }) => severity === "error");
  throw new UserError("invalid", `The script would not build. ${first?.message}`);
}

/** Streams a zip of the script with its files, or of the project folder. */
export async function exportProject(
  ctx: SignedInContext,
  { projectId, form, configuration }: ExportRequest,
  method = "GET",
): Promise<Response> {
  const { name } = await requireProject(ctx, projectId, "view");
  if (form !== "script" && form !== "project") throw new UserError("not-found", 'Export a "script" or a "project".');
  if (form === "script") await limitRate(ctx.db, "jobs", ctx.userId);
  const content = await loadContent(ctx, projectId);
  const tree = form === "script" ? await requireScriptTree(content, configuration) : projectTree(content);
  const headers = attachmentHeaders(`${assetStem(`${name}.zip`) || "Untitled"}-${form}.zip`);
  return new Response(method === "HEAD" ? null : toWebStream(zipTree(tree)), { headers });
}
