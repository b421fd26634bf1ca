import { z } from "zod";
import { editSchema } from "@/spec";
import { createProject } from "../services/projects/create-project";
import { deleteProject, restoreProject } from "../services/projects/delete-project";
import { editProject } from "../services/projects/edit-project";
import { getProject } from "../services/projects/get-project";
import { listProjects } from "../services/projects/list-projects";
import { router, signedInProcedure } from "./trpc";

const project = z.object({ projectId: z.string() });

export const projectRouter = router({
  list: signedInProcedure.query(({ ctx }) => listProjects(ctx)),
  create: signedInProcedure.mutation(({ ctx }) => createProject(ctx)),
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
  delete: signedInProcedure.input(project).mutation(({ ctx, input }) => deleteProject(ctx, input.projectId)),
  restore: signedInProcedure.input(project).mutation(({ ctx, input }) => restoreProject(ctx, input.projectId)),
});
