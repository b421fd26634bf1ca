import { z } from "zod";
import { Role } from "../generated/prisma/client";
import { nameSchema } from "../names";
import { listWorkspaces } from "../services/workspaces/list-workspaces";
import { removeMember, setRole } from "../services/workspaces/members";
import { createWorkspace, deleteWorkspace, getWorkspace, renameWorkspace } from "../services/workspaces/workspaces";
import { workspace } from "./inputs";
import { router, signedInProcedure } from "./trpc";

const member = workspace.extend({ userId: z.string() });

export const workspaceRouter = router({
  list: signedInProcedure.query(({ ctx }) => listWorkspaces(ctx)),
  get: signedInProcedure.input(workspace).query(({ ctx, input }) => getWorkspace(ctx, input.workspaceId)),
  create: signedInProcedure
    .input(z.object({ name: nameSchema }))
    .mutation(({ ctx, input }) => createWorkspace(ctx, input.name)),
  rename: signedInProcedure
    .input(workspace.extend({ name: nameSchema }))
    .mutation(({ ctx, input }) => renameWorkspace(ctx, input.workspaceId, input.name)),
  delete: signedInProcedure.input(workspace).mutation(({ ctx, input }) => deleteWorkspace(ctx, input.workspaceId)),
  setRole: signedInProcedure
    .input(member.extend({ role: z.enum(Role) }))
    .mutation(({ ctx, input }) => setRole(ctx, input, input.role)),
  removeMember: signedInProcedure.input(member).mutation(({ ctx, input }) => removeMember(ctx, input)),
  leave: signedInProcedure
    .input(workspace)
    .mutation(({ ctx, input }) => removeMember(ctx, { ...input, userId: ctx.userId })),
});
