// Ids are any text: one that is malformed is answered as one that does not exist.
import { z } from "zod";

export const project = z.object({ projectId: z.string() });
export const build = z.object({ buildId: z.string() });
export const workspace = z.object({ workspaceId: z.string() });
