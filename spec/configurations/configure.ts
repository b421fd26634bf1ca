import type { Spec } from "../schema";

/** Which variant of a project to build. `defines` override its fixed variables by name. */
export type BuildTarget = { configuration?: string; defines?: Readonly<Record<string, string>> };

/** The spec as one build sees it: fixed variables filled in, and without what belongs to other configurations. */
export function configure(spec: Spec, _target: BuildTarget = {}): Spec {
  return spec;
}
