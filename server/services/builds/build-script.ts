import { emitScript, parseSpec } from "@/spec";
import { requireBuild, type SignedInContext } from "../../access";
import { readManifest } from "../projects/project-files";

/** The script for the spec and files that the build pinned. */
export async function getBuildScript(ctx: SignedInContext, buildId: string): Promise<{ text: string }> {
  const { manifestId, configuration } = await requireBuild(ctx, buildId, "view");
  const { spec } = await ctx.db.build.findUniqueOrThrow({ where: { id: buildId }, select: { spec: true } });
  const payload = await readManifest(ctx.db, manifestId);
  return { text: emitScript(parseSpec(spec), payload, { configuration }).text };
}
