import { createSpec } from "@/spec";
import { newAppId } from "@/spec/app-id";
import type { SignedInContext } from "../../access";
import { workspaceForNewProject } from "../own-workspace";
import { specColumns } from "./spec-columns";

export async function createProject(ctx: SignedInContext, inWorkspace?: string): Promise<{ id: string }> {
  const workspaceId = await workspaceForNewProject(ctx, inWorkspace);
  const spec = createSpec({ appId: newAppId() });
  return ctx.db.project.create({ data: { workspaceId, ...specColumns(spec) }, select: { id: true } });
}
