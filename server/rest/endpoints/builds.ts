import { z } from "zod";
import { requireBuild } from "../../access";
import { wingetOptionsSchema } from "../../extras/winget";
import { downloadExtra, EXTRA_KINDS, listExtras } from "../../services/builds/build-extras";
import { toBuildView } from "../../services/builds/build-view";
import { cancelBuild } from "../../services/builds/cancel-build";
import { downloadBuild } from "../../services/builds/download-build";
import { listBuilds } from "../../services/builds/list-builds";
import { buildAgain, startBuild } from "../../services/builds/start-build";
import { createLatestLink } from "../../services/downloads/links";
import { notesSchema, setNotes, setReleased } from "../../services/downloads/releases";
import { siteAddress } from "../../site-address";
import { endpoint } from "../endpoint";
import { LOG_MEDIA_TYPE, logResponse } from "../log-response";
import { buildSchema, logEventSchema } from "../schemas";

const position = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);
const version = z
  .string()
  .trim()
  .min(1, "The version is empty.")
  .max(100)
  .refine((text) => !/[{}\p{Cc}\p{Cs}]/u.test(text), "A version cannot hold braces or control characters.");
const notes = z.strictObject({ notes: notesSchema });

export const BUILD_ENDPOINTS = {
  startBuild: endpoint({
    route: "POST /projects/{projectId}/builds",
    summary: "Start a build",
    scope: "build",
    body: z.strictObject({
      configuration: z.string().optional().describe("Its name or id."),
      version: version.optional().describe("For this build and its rebuilds. The design keeps its own."),
      versionNumber: z
        .int32()
        .min(1)
        .optional()
        .describe("The version in the history to build. By default, the newest."),
      id: z.uuid().optional().describe("A random id for the build, which makes it safe to send the request again."),
    }),
    result: buildSchema,
    run: (ctx, { projectId, body: { configuration, ...order } }) => startBuild(ctx, projectId, configuration, order),
  }),
  listBuilds: endpoint({
    route: "GET /projects/{projectId}/builds",
    summary: "List builds, newest first",
    scope: "read",
    query: z.object({ cursor: position.optional().describe("The `nextCursor` of the page before.") }),
    result: z.object({ builds: z.array(buildSchema), nextCursor: z.int().nullable() }),
    run: (ctx, { projectId, query }) => listBuilds(ctx, projectId, query.cursor),
  }),
  getBuild: endpoint({
    route: "GET /builds/{buildId}",
    summary: "Get a build with its release notes",
    scope: "read",
    result: buildSchema.extend(notes.shape),
    async run(ctx, { buildId }) {
      const build = await requireBuild(ctx, buildId, "view");
      return { ...toBuildView(build), notes: build.notes };
    },
  }),
  cancelBuild: endpoint({
    route: "POST /builds/{buildId}/cancel",
    summary: "Cancel a build. One that has ended stays as it is",
    scope: "build",
    result: buildSchema,
    run: (ctx, { buildId }) => cancelBuild(ctx, buildId),
  }),
  rebuild: endpoint({
    route: "POST /builds/{buildId}/rebuild",
    summary: "Start a new build of the same design, files and version",
    scope: "build",
    result: buildSchema,
    run: (ctx, { buildId }) => buildAgain(ctx, buildId),
  }),
  readLog: endpoint({
    route: "GET /builds/{buildId}/log",
    summary: "Read, follow or resume the log",
    scope: "read",
    query: z.object({
      after: position.default(0).describe("The `seq` of the last line that you have."),
      follow: z.enum(["true", "false"]).default("false").describe("Stay open until the build ends."),
    }),
    result: {
      mediaType: LOG_MEDIA_TYPE,
      description: "One such JSON object on each line. Skip empty lines. An error ends the stream.",
      item: logEventSchema,
    },
    run: (ctx, { buildId, query, request: { signal } }) =>
      logResponse(ctx, { buildId, afterSeq: query.after, follow: query.follow === "true", signal }),
  }),
  downloadInstaller: endpoint({
    route: "GET /builds/{buildId}/installer",
    summary: "Download the installer",
    scope: "read",
    result: { mediaType: "application/octet-stream", description: "Its ETag is its SHA-256.", hasRanges: true },
    run: (ctx, { buildId, request }) => downloadBuild(ctx, request, buildId),
  }),
  listExtras: endpoint({
    route: "GET /builds/{buildId}/extras",
    summary: "List the winget manifest's files, the CycloneDX document and the checksums",
    scope: "read",
    query: wingetOptionsSchema,
    result: z.object({
      files: z.array(z.object({ name: z.string(), kind: z.enum(EXTRA_KINDS) })),
      installerUrl: z.string().nullable(),
      packageIdentifier: z.string(),
      notices: z.array(z.string()).describe("What to see to before the winget manifest is submitted."),
    }),
    run: (ctx, { buildId, query }) => listExtras(ctx, buildId, query),
  }),
  downloadExtra: endpoint({
    route: "GET /builds/{buildId}/extras/{name}",
    summary: "Download an extra, or winget.zip for the whole manifest",
    scope: "read",
    query: wingetOptionsSchema,
    result: { mediaType: "application/octet-stream", description: "The file." },
    run: (ctx, { buildId, name, query }) => downloadExtra(ctx, { buildId, name }, query),
  }),
  setNotes: endpoint({
    route: "PUT /builds/{buildId}/notes",
    summary: "Set the release notes",
    scope: "release",
    body: notes,
    result: notes,
    run: (ctx, { buildId, body }) => setNotes(ctx, buildId, body.notes).then(() => body),
  }),
  releaseBuild: endpoint({
    route: "PUT /builds/{buildId}/release",
    summary: "Release the build as the latest of its configuration, under the project's public link",
    scope: "release",
    result: buildSchema.extend({ page: z.string().describe("The address of the public page.") }),
    async run(ctx, { buildId }) {
      const build = await setReleased(ctx, buildId, true);
      const { projectId } = await requireBuild(ctx, buildId, "share");
      const { address } = await createLatestLink(ctx, projectId);
      return { ...build, page: new URL(address, siteAddress("")).href };
    },
  }),
  withdrawBuild: endpoint({
    route: "DELETE /builds/{buildId}/release",
    summary: "Withdraw a release. The one before is the latest again",
    scope: "release",
    result: buildSchema,
    run: (ctx, { buildId }) => setReleased(ctx, buildId, false),
  }),
};
