import { emitScript, parseSpec } from "@/spec";
import { requireBuild, type SignedInContext } from "../../access";
import { readManifest } from "../projects/project-files";

/** The script for the spec and files that the build pinned. */
export async function getBuildScript(ctx: SignedInContext, buildId: string): Promise<{ text: string }> {
  const { manifestId } = await requireBuild(ctx, buildId, "view");
  const { spec } = await ctx.db.build.findUniqueOrThrow({ where: { id: buildId }, select: { spec: true } });
  return { text: emitScript(parseSpec(spec), await readManifest(ctx.db, manifestId)).text };
}
