import { requireBuild, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import { downloadResponse } from "../../http/download";

export async function downloadBuild(ctx: SignedInContext, request: Request, buildId: string): Promise<Response> {
  const { project, number, fileName, size, sha256 } = await requireBuild(ctx, buildId, "view");
  if (fileName === null || size === null || sha256 === null) {
    throw new UserError("not-found", `Build ${number} has not produced an installer.`);
  }
  return downloadResponse(request, { key: { workspaceId: project.workspaceId, sha256 }, size: Number(size), fileName });
}
