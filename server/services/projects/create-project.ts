import { randomUUID } from "node:crypto";
import { createSpec } from "@/spec";
import type { SignedInContext } from "../../access";
import { ensureOwnWorkspace } from "../own-workspace";
import { specColumns } from "./spec-columns";

export async function createProject({ db, userId }: SignedInContext): Promise<{ id: string }> {
  const workspaceId = await ensureOwnWorkspace(db, userId);
  const spec = createSpec({ appId: `{${randomUUID().toUpperCase()}}` });
  return db.project.create({ data: { workspaceId, ...specColumns(spec) }, select: { id: true } });
}
