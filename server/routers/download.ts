import { z } from "zod";
import { createBuildLink, createLatestLink, revokeLink, setLinkExpiry } from "../services/downloads/links";
import { getBuildSharing, getLatest, notesSchema, setNotes, setReleased } from "../services/downloads/releases";
import { build, project } from "./inputs";
import { router, signedInProcedure } from "./trpc";

const link = z.object({ linkId: z.string() });
const expiresAt = z.iso.datetime({ offset: true }).nullable();

export const downloadRouter = router({
  ofBuild: signedInProcedure.input(build).query(({ ctx, input }) => getBuildSharing(ctx, input.buildId)),
  latest: signedInProcedure.input(project).query(({ ctx, input }) => getLatest(ctx, input.projectId)),
  setNotes: signedInProcedure
    .input(build.extend({ notes: notesSchema }))
    .mutation(({ ctx, input }) => setNotes(ctx, input.buildId, input.notes)),
  setReleased: signedInProcedure
    .input(build.extend({ released: z.boolean() }))
    .mutation(({ ctx, input }) => setReleased(ctx, input.buildId, input.released)),
  createLink: signedInProcedure
    .input(build.extend({ expiresAt: expiresAt.default(null) }))
    .mutation(({ ctx, input }) => createBuildLink(ctx, input.buildId, input.expiresAt)),
  createLatestLink: signedInProcedure
    .input(project)
    .mutation(({ ctx, input }) => createLatestLink(ctx, input.projectId)),
  setExpiry: signedInProcedure
    .input(link.extend({ expiresAt }))
    .mutation(({ ctx, input }) => setLinkExpiry(ctx, input.linkId, input.expiresAt)),
  revoke: signedInProcedure.input(link).mutation(({ ctx, input }) => revokeLink(ctx, input.linkId)),
});
