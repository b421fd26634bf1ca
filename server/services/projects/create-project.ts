import { createSpec } from "@/spec";
import { newAppId } from "@/spec/app-id";
import type { SignedInContext } from "../../access";
import { requireDatabaseRoom } from "../database-quota";
import { workspaceForNewProject } from "../own-workspace";
import { specColumns } from "./spec-columns";

export async function createProject(ctx: SignedInContext, inWorkspace?: string): Promise<{ id: string }> {
  const workspaceId = await workspaceForNewProject(ctx, inWorkspace);
  await requireDatabaseRoom(ctx.db, workspaceId);
  const spec = createSpec({ appId: newAppId() });
  return ctx.db.project.create({ data: { workspaceId, ...specColumns(spec) }, select: { id: true } });
}
