import { z } from "zod";
import { Role } from "../generated/prisma/client";
import { acceptInvitation } from "../services/workspaces/accept-invitation";
import { invite, listInvitations, revokeInvitation } from "../services/workspaces/invite";
import { workspace } from "./inputs";
import { router, signedInProcedure } from "./trpc";

const email = z.email("Enter one email address.").max(254).toLowerCase();

export const invitationRouter = router({
  list: signedInProcedure.input(workspace).query(({ ctx, input }) => listInvitations(ctx, input.workspaceId)),
  create: signedInProcedure
    .input(workspace.extend({ role: z.enum(Role), email: email.optional() }))
    .mutation(({ ctx, input }) => invite(ctx, input)),
  revoke: signedInProcedure
    .input(workspace.extend({ invitationId: z.string() }))
    .mutation(({ ctx, input }) => revokeInvitation(ctx, input.workspaceId, input.invitationId)),
  accept: signedInProcedure
    .input(z.object({ token: z.string() }))
    .mutation(({ ctx, input }) => acceptInvitation(ctx, input.token)),
});
