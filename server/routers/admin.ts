import { z } from "zod";
import { listAccounts } from "../services/accounts/administrators";
import { getServerSettings, setSignUpOpen } from "../services/accounts/server-settings";
import { getServerStatus, startCleanUp } from "../services/operating/status";
import { router, signedInProcedure } from "./trpc";

export const adminRouter = router({
  settings: signedInProcedure.query(({ ctx }) => getServerSettings(ctx)),
  setSignUpOpen: signedInProcedure
    .input(z.object({ open: z.boolean() }))
    .mutation(({ ctx, input }) => setSignUpOpen(ctx, input.open)),
  status: signedInProcedure.query(({ ctx }) => getServerStatus(ctx)),
  cleanUp: signedInProcedure.mutation(({ ctx }) => startCleanUp(ctx)),
  accounts: signedInProcedure.query(({ ctx }) => listAccounts(ctx)),
});
