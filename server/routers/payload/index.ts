import { z } from "zod";
import { MAX_HASHES_PER_QUERY, type PayloadLimits, toOutcome } from "@/spec/payload-upload";
import { commitRelease } from "../../services/payload/commit-release";
import { commitSample } from "../../services/payload/commit-sample";
import { describeProgram } from "../../services/payload/describe-program";
import { findMissingBlobs } from "../../services/payload/find-missing-blobs";
import { getManifest } from "../../services/payload/get-manifest";
import { releaseSchema, sha256Schema } from "../../services/payload/schemas";
import { unpackZip } from "../../services/payload/unpack-zip";
import { getSettings } from "../../settings";
import { project } from "../inputs";
import { router, signedInProcedure } from "../trpc";

/** An import uploads before there is a project. */
const anyProject = project.partial().extend({ workspaceId: z.string().optional() });

export const payloadRouter = router({
  limits: signedInProcedure.query((): PayloadLimits => {
    const { payloadBytes, payloadFiles } = getSettings().limits;
    return { payloadBytes, payloadFiles };
  }),
  manifest: signedInProcedure.input(project).query(({ ctx, input }) => getManifest(ctx, input.projectId)),
  // A mutation only because its input would not fit in an address.
  missingBlobs: signedInProcedure
    .input(anyProject.extend({ hashes: z.array(sha256Schema).max(MAX_HASHES_PER_QUERY) }))
    .mutation(({ ctx, input }) => findMissingBlobs(ctx, input, input.hashes)),
  unpackZip: signedInProcedure
    .input(anyProject.extend({ sha256: sha256Schema, name: z.string().max(1024), language: z.string().max(64) }))
    .mutation(({ ctx, input, signal }) => toOutcome(unpackZip(ctx, input, signal))),
  commit: signedInProcedure
    .input(project.extend({ release: releaseSchema }))
    .mutation(({ ctx, input }) => toOutcome(commitRelease(ctx, input.projectId, input.release))),
  useSample: signedInProcedure.input(project).mutation(({ ctx, input }) => commitSample(ctx, input.projectId)),
  describeProgram: signedInProcedure
    .input(project.extend({ path: z.string() }))
    .mutation(({ ctx, input }) => describeProgram(ctx, input.projectId, input.path)),
});
