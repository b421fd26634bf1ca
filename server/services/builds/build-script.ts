import { emitScript } from "@/spec";
import { requireBuild, type SignedInContext } from "../../access";
import { readBuildState } from "./build-state";

/** The script for the spec and files that the build pinned. */
export async function getBuildScript(ctx: SignedInContext, buildId: string): Promise<{ text: string }> {
  const { spec, payload } = await readBuildState(ctx.db, await requireBuild(ctx, buildId, "view"));
  return { text: emitScript(spec, payload).text };
}
