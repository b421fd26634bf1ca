import { z } from "zod";
import { TokenScope } from "../generated/prisma/client";
import { nameSchema } from "../names";
import { createToken, listTokens, revokeToken } from "../services/accounts/api-tokens";
import { router, signedInProcedure } from "./trpc";

const request = z
  .object({
    name: nameSchema,
    scopes: z.array(z.enum(TokenScope)).min(1, "Choose at least one scope."),
    days: z.int().min(1).max(365, "A token lasts a year at most."),
    workspaceId: z.string().optional(),
    projectId: z.string().optional(),
  })
  .refine(({ workspaceId, projectId }) => !(workspaceId && projectId), "Name a workspace or a project, not both.");

export const tokenRouter = router({
  list: signedInProcedure.query(({ ctx }) => listTokens(ctx)),
  create: signedInProcedure.input(request).mutation(({ ctx, input }) => createToken(ctx, input)),
  revoke: signedInProcedure
    .input(z.object({ tokenId: z.string() }))
    .mutation(({ ctx, input }) => revokeToken(ctx, input.tokenId)),
});
