import { z } from "zod";
import { nameVersion, restoreVersion } from "../services/history/change-versions";
import { listVersions } from "../services/history/list-versions";
import { getComparison } from "../services/history/read-version";
import { project } from "./inputs";
import { router, signedInProcedure } from "./trpc";

const version = z.union([z.int32(), z.literal("current")]);
const name = z.string().trim().max(100, "A version's name has at most 100 characters.");

export const historyRouter = router({
  list: signedInProcedure
    .input(project.extend({ cursor: z.int32().nullish(), onlyNamed: z.boolean().optional() }))
    .query(({ ctx, input }) => listVersions(ctx, input)),
  compare: signedInProcedure
    .input(project.extend({ from: version, to: version, configuration: z.string().optional() }))
    .query(({ ctx, input }) => getComparison(ctx, input)),
  name: signedInProcedure
    .input(project.extend({ version, name }))
    .mutation(({ ctx, input }) => nameVersion(ctx, input)),
  restore: signedInProcedure
    .input(project.extend({ version: z.int32() }))
    .mutation(({ ctx, input }) => restoreVersion(ctx, input)),
});
