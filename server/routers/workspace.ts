import { listWorkspaces } from "../services/workspaces/list-workspaces";
import { router, signedInProcedure } from "./trpc";

export const workspaceRouter = router({
  list: signedInProcedure.query(({ ctx }) => listWorkspaces(ctx)),
});
