import type { Product } from "@/spec";
import { requireProject, type SignedInContext } from "../../access";
import { UserError } from "../../errors";
import { readManifest } from "../projects/project-files";
import { saveIconAsset } from "./assets";
import { findFile } from "./propose-product";
import { readStoredIcon, readStoredProgram } from "./stored-program";

/** A text that the program lacks is "". */
export type ProgramDescription = Pick<Product, "name" | "version" | "publisher" | "icon" | "architecture">;

/** Adds the program's icon to the project's assets, and leaves the spec alone. */
export async function describeProgram(
  ctx: SignedInContext,
  projectId: string,
  path: string,
): Promise<ProgramDescription> {
  const project = await requireProject(ctx, projectId, "edit");
  const file = findFile(await readManifest(ctx.db, project.manifestId), path);
  if (!file) throw new UserError("not-found", `"${path}" is not among the project's files.`);
  const facts = await readStoredProgram(project.workspaceId, file);
  if (!facts) throw new UserError("invalid", `"${path}" is not a Windows program, so it has no details to read.`);
  const icon = await readStoredIcon(project.workspaceId, file);
  const { name, version, publisher, architecture } = facts;
  return { name, version, publisher, architecture, icon: icon ? await saveIconAsset(ctx.db, project, icon) : "" };
}
