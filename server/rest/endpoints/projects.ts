import { z } from "zod";
import { parseSpec, type Spec, SpecFormatError } from "@/spec";
import { UserError } from "../../errors";
import { Role, TokenScope } from "../../generated/prisma/client";
import { createProject } from "../../services/projects/create-project";
import { getProject } from "../../services/projects/get-project";
import { listProjects } from "../../services/projects/list-projects";
import { replaceDesign } from "../../services/projects/replace-project";
import { endpoint } from "../endpoint";
import { buildSchema, replacedSchema, time } from "../schemas";

const design = z.record(z.string(), z.unknown()).describe("As in setupsmith.json. See /setupsmith.schema.json.");
const inWorkspace = z.strictObject({ workspaceId: z.string().optional() });

function parseDesign(json: unknown): Spec {
  try {
    return parseSpec(json);
  } catch (error) {
    throw error instanceof SpecFormatError ? new UserError("invalid", `body.design: ${error.message}`) : error;
  }
}

export const PROJECT_ENDPOINTS = {
  getToken: endpoint({
    route: "GET /token",
    summary: "Describe the token in use",
    scope: null,
    result: z.object({
      name: z.string(),
      scopes: z.array(z.enum(TokenScope)),
      workspaceId: z.string().nullable(),
      projectId: z.string().nullable(),
      expiresAt: time,
    }),
    run: async ({ token }) => ({ ...token, expiresAt: token.expiresAt.toISOString() }),
  }),
  listProjects: endpoint({
    route: "GET /projects",
    summary: "List projects, last changed first",
    scope: "read",
    query: inWorkspace,
    result: z.object({
      projects: z.array(
        z.object({
          id: z.string(),
          workspaceId: z.string(),
          name: z.string(),
          version: z.string(),
          publisher: z.string(),
          fileCount: z.int(),
          updatedAt: time,
          lastBuild: buildSchema.nullable(),
        }),
      ),
    }),
    run: async (ctx, { query }) => ({ projects: await listProjects(ctx, query.workspaceId) }),
  }),
  createProject: endpoint({
    route: "POST /projects",
    summary: "Create an empty project, by default in the token's workspace or else your own",
    scope: "write",
    body: inWorkspace,
    result: z.object({ id: z.string() }),
    run: (ctx, { body }) => createProject(ctx, body.workspaceId),
  }),
  getProject: endpoint({
    route: "GET /projects/{projectId}",
    summary: "Get a project with its design",
    scope: "read",
    result: z.object({
      id: z.string(),
      workspaceId: z.string(),
      role: z.enum(Role),
      revision: z.int(),
      assets: z.array(z.string()),
      design,
    }),
    async run(ctx, { projectId }) {
      const project = await getProject(ctx, projectId);
      return { ...project, design: project.spec };
    },
  }),
  replaceDesign: endpoint({
    route: "PUT /projects/{projectId}/design",
    summary: "Replace the design. The history keeps the earlier one",
    scope: "write",
    body: z.strictObject({
      design,
      baseRevision: z.int().optional().describe("Answers 409 if the design is no longer at this revision."),
    }),
    result: replacedSchema,
    run: (ctx, { projectId, body }) => replaceDesign(ctx, projectId, parseDesign(body.design), body.baseRevision),
  }),
};
