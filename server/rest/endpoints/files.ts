import { z } from "zod";
import { MAX_HASHES_PER_QUERY } from "@/spec/payload-upload";
import { UserError } from "../../errors";
import { findMissingBlobs } from "../../services/payload/find-missing-blobs";
import { getManifest } from "../../services/payload/get-manifest";
import { receiveBlobs } from "../../services/payload/receive-blobs";
import { releaseSchema, sha256Schema } from "../../services/payload/schemas";
import { replaceFiles, replaceWithFolder } from "../../services/projects/replace-project";
import { endpoint } from "../endpoint";
import { replacedSchema } from "../schemas";

const { files, emptyFolders, sourceNames } = releaseSchema.shape;
const listing = z.strictObject({
  files: files.describe("Paths have forward slashes. `modified` is in milliseconds since 1970."),
  emptyFolders: emptyFolders.default([]),
});

export const FILE_ENDPOINTS = {
  listFiles: endpoint({
    route: "GET /projects/{projectId}/files",
    summary: "List the program's files",
    scope: "read",
    result: z.object({ files, emptyFolders }),
    run: (ctx, { projectId }) => getManifest(ctx, projectId),
  }),
  findMissingBlobs: endpoint({
    route: "POST /projects/{projectId}/blobs/missing",
    summary: "Find out which content must be uploaded",
    scope: "write",
    body: z.strictObject({ hashes: z.array(sha256Schema).max(MAX_HASHES_PER_QUERY) }),
    result: z.object({ missing: z.array(sha256Schema) }),
    run: async (ctx, { projectId, body }) => ({ missing: await findMissingBlobs(ctx, projectId, body.hashes) }),
  }),
  uploadBlobs: endpoint({
    route: "POST /projects/{projectId}/blobs",
    summary: "Upload content. Files that arrive whole are kept even if others do not",
    scope: "write",
    upload: {
      mediaType: "application/octet-stream",
      description:
        'For each file: the length of its header (32 bits, little-endian), the header {"path", "sha256", "size"} as UTF-8 JSON, and its bytes.',
    },
    result: z.object({ stored: z.int() }),
    run(ctx, { projectId, request }) {
      if (!request.body) throw new UserError("invalid", "The request has no body.");
      return receiveBlobs(ctx, projectId, request.body);
    },
  }),
  replaceFiles: endpoint({
    route: "PUT /projects/{projectId}/files",
    summary: "Make uploaded content the program's new release of files",
    scope: "write",
    body: listing.extend({
      sourceNames: sourceNames.default([]).describe("The folder's name, to name a new product by."),
    }),
    result: replacedSchema,
    run: (ctx, { projectId, body }) => replaceFiles(ctx, projectId, body),
  }),
  replaceWithFolder: endpoint({
    route: "PUT /projects/{projectId}/folder",
    summary: "Take design, assets and files at once from an uploaded setupsmith.json, assets/ and files/",
    scope: "write",
    body: listing,
    result: replacedSchema,
    run: (ctx, { projectId, body }) => replaceWithFolder(ctx, projectId, body),
  }),
};
