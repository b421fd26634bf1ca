import { z } from "zod";
import { editSchema } from "@/spec";
import { toOutcome } from "@/spec/payload-upload";
import { importProject } from "../services/exchange/import-project";
import { releaseSchema } from "../services/payload/schemas";
import { eraseProject, listBin } from "../services/projects/bin";
import { createProject } from "../services/projects/create-project";
import { deleteProject, restoreProject } from "../services/projects/delete-project";
import { duplicateProject } from "../services/projects/duplicate-project";
import { editProject } from "../services/projects/edit-project";
import { getProject } from "../services/projects/get-project";
import { listProjects } from "../services/projects/list-projects";
import { moveProject } from "../services/projects/move-project";
import { watchProject } from "../services/projects/watch-project";
import { project } from "./inputs";
import { router, signedInProcedure, toTrpcError } from "./trpc";

const anyWorkspace = z.object({ workspaceId: z.string().optional() });

export const projectRouter = router({
  list: signedInProcedure
    .input(anyWorkspace.optional())
    .query(({ ctx, input }) => listProjects(ctx, input?.workspaceId)),
  create: signedInProcedure
    .input(anyWorkspace.optional())
    .mutation(({ ctx, input }) => createProject(ctx, input?.workspaceId)),
  import: signedInProcedure
    .input(anyWorkspace.extend({ release: releaseSchema, main: z.string() }))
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
  duplicate: signedInProcedure
    .input(project.extend(anyWorkspace.shape))
    .mutation(({ ctx, input }) => duplicateProject(ctx, input.projectId, input.workspaceId)),
  move: signedInProcedure
    .input(project.extend({ workspaceId: z.string() }))
    .mutation(({ ctx, input }) => moveProject(ctx, input.projectId, input.workspaceId)),
  bin: signedInProcedure.query(({ ctx }) => listBin(ctx)),
  erase: signedInProcedure.input(project).mutation(({ ctx, input }) => eraseProject(ctx, input.projectId)),
  delete: signedInProcedure.input(project).mutation(({ ctx, input }) => deleteProject(ctx, input.projectId)),
  restore: signedInProcedure.input(project).mutation(({ ctx, input }) => restoreProject(ctx, input.projectId)),
});
