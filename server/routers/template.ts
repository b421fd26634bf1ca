import { z } from "zod";
import { templateDetailsSchema } from "@/spec/templates/document";
import { getTemplate } from "../services/templates/get-template";
import { listTemplates } from "../services/templates/list-templates";
import { deleteTemplate, setAudience, takeDown } from "../services/templates/manage-template";
import { lastPublished, publishTemplate } from "../services/templates/publish-template";
import { createFromTemplate } from "../services/templates/use-template";
import { project } from "./inputs";
import { publicProcedure, router, signedInProcedure } from "./trpc";

const audience = z.enum(["workspace", "link", "everyone"]);
const own = z.object({ templateId: z.string() });
const addressed = z.object({ key: z.string().max(100) });

export const templateRouter = router({
  list: publicProcedure
    .input(
      z.object({
        search: z.string().max(200).default(""),
        tag: z.string().max(100).default(""),
        from: z.enum(["all", "shipped", "mine"]).default("all"),
        cursor: z.int32().nonnegative().nullish(),
      }),
    )
    .query(({ ctx, input }) => listTemplates(ctx, input)),
  get: publicProcedure
    .input(addressed.extend({ version: z.int().optional() }))
    .query(({ ctx, input }) => getTemplate(ctx, input.key, input.version)),
  use: signedInProcedure
    .input(
      addressed.extend({
        version: z.int(),
        answers: z.array(z.union([z.string(), z.number(), z.boolean()])),
        workspaceId: z.string().optional(),
      }),
    )
    .mutation(({ ctx, input }) => createFromTemplate(ctx, input)),
  lastPublished: signedInProcedure.input(project).query(({ ctx, input }) => lastPublished(ctx, input.projectId)),
  publish: signedInProcedure
    .input(
      project.extend({
        templateId: z.string().optional(),
        details: templateDetailsSchema,
        audience,
        files: z.array(z.string()).default([]),
        assets: z.array(z.string()).max(1000).default([]),
        notes: z.string().trim().max(400).default(""),
      }),
    )
    .mutation(({ ctx, input }) => publishTemplate(ctx, input)),
  setAudience: signedInProcedure
    .input(own.extend({ audience }))
    .mutation(({ ctx, input }) => setAudience(ctx, input.templateId, input.audience)),
  delete: signedInProcedure.input(own).mutation(({ ctx, input }) => deleteTemplate(ctx, input.templateId)),
  takeDown: signedInProcedure
    .input(addressed.extend({ reason: z.string().trim().max(400) }))
    .mutation(({ ctx, input }) => takeDown(ctx, input.key, input.reason)),
});
