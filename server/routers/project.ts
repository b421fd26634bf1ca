import { z } from "zod";
import { editSchema } from "@/spec";
import { toOutcome } from "@/spec/payload-upload";
import { importProject } from "../services/exchange/import-project";
import { releaseSchema } from "../services/payload/schemas";
import { createProject } from "../services/projects/create-project";
import { deleteProject, restoreProject } from "../services/projects/delete-project";
import { editProject } from "../services/projects/edit-project";
import { getProject } from "../services/projects/get-project";
import { listProjects } from "../services/projects/list-projects";
import { watchProject } from "../services/projects/watch-project";
import { router, signedInProcedure, toTrpcError } from "./trpc";

const project = z.object({ projectId: z.string() });

export const projectRouter = router({
  list: signedInProcedure.query(({ ctx }) => listProjects(ctx)),
  create: signedInProcedure.mutation(({ ctx }) => createProject(ctx)),
  import: signedInProcedure
    .input(z.object({ release: releaseSchema, main: z.string() }))
    .mutation(({ ctx, input, signal }) => toOutcome(importProject(ctx, input, signal))),
  get: signedInProcedure.input(project).query(({ ctx, input }) => getProject(ctx, input.projectId)),
  edit: signedInProcedure
    .input(
      project.extend({
        baseRevision: z.int().nonnegative(),
        edits: z.array(editSchema),
        onlyIfCurrent: z.boolean().optional(),
      }),
    )
    .mutation(({ ctx, input }) => editProject(ctx, input)),
  watch: signedInProcedure.input(project).subscription(async function* ({ ctx, input, signal }) {
    try {
      yield* watchProject(ctx, input.projectId, signal);
    } catch (error) {
      throw toTrpcError(error);
    }
  }),
  delete: signedInProcedure.input(project).mutation(({ ctx, input }) => deleteProject(ctx, input.projectId)),
  restore: signedInProcedure.input(project).mutation(({ ctx, input }) => restoreProject(ctx, input.projectId)),
});
