import { tracked } from "@trpc/server";
import { z } from "zod";
import { CONTENT_PARTS } from "@/spec/sharing/contents";
import { parseWingetOptions } from "../extras/winget";
import { getBuildChanges, getBuildContents } from "../services/builds/build-contents";
import { listExtras } from "../services/builds/build-extras";
import { getBuildScript } from "../services/builds/build-script";
import { cancelBuild } from "../services/builds/cancel-build";
import { listBuilds } from "../services/builds/list-builds";
import { buildAgain, startBuild } from "../services/builds/start-build";
import { watchBuild } from "../services/builds/watch-build";
import { build, project } from "./inputs";
import { router, signedInProcedure, toTrpcError } from "./trpc";

const typed = z.string().optional();
const logPosition = z.string().regex(/^\d{1,9}$/);

export const buildRouter = router({
  start: signedInProcedure
    .input(project.extend({ configuration: z.string().optional() }))
    .mutation(({ ctx, input }) => startBuild(ctx, input.projectId, input.configuration)),
  again: signedInProcedure.input(build).mutation(({ ctx, input }) => buildAgain(ctx, input.buildId)),
  contents: signedInProcedure
    .input(
      build.extend({
        part: z.enum(CONTENT_PARTS).default("files"),
        search: z.string().max(500).default(""),
        cursor: z.int32().min(0).nullish(),
      }),
    )
    .query(({ ctx, input }) => getBuildContents(ctx, input)),
  changes: signedInProcedure.input(build).query(({ ctx, input }) => getBuildChanges(ctx, input.buildId)),
  extras: signedInProcedure
    .input(build.extend({ installerUrl: typed, packageIdentifier: typed, license: typed }))
    .query(({ ctx, input: { buildId, ...options } }) => listExtras(ctx, buildId, parseWingetOptions(options))),
  list: signedInProcedure
    .input(project.extend({ cursor: z.int32().nullish() }))
    .query(({ ctx, input }) => listBuilds(ctx, input.projectId, input.cursor)),
  cancel: signedInProcedure.input(build).mutation(({ ctx, input }) => cancelBuild(ctx, input.buildId)),
  script: signedInProcedure.input(build).query(({ ctx, input }) => getBuildScript(ctx, input.buildId)),
  watch: signedInProcedure.input(build.extend({ lastEventId: logPosition.nullish() })).subscription(async function* ({
    ctx,
    input,
    signal,
  }) {
    try {
      const updates = watchBuild(ctx, { buildId: input.buildId, afterSeq: Number(input.lastEventId ?? 0), signal });
      for await (const { lastSeq, update } of updates) yield tracked(String(lastSeq), update);
    } catch (error) {
      throw toTrpcError(error);
    }
  }),
});
