import { typicalTrial } from "../example-path";
import type { Spec } from "../schema";
import { listingOf } from "../testing";
import type { Trial } from "../trial/trial";

/** A first install on a usual PC, where every question about the machine is answered with no. */
export function trialOf(spec: Spec, changes: Partial<Trial> = {}): Trial {
  const typical = typicalTrial({ spec, payload: listingOf("tool.exe"), assets: [] });
  return { ...typical, architecture: "x64", scope: "machine", ...changes };
}
