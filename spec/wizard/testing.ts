import type { Spec } from "../schema";
import { listingOf } from "../testing";
import type { Trial } from "../trial/trial";

/** A first install on a usual PC, where every question about the machine is answered with no. */
export function trialOf(spec: Spec, changes: Partial<Trial> = {}): Trial {
  return {
    context: { spec, payload: listingOf("tool.exe"), assets: [] },
    architecture: "x64",
    windows: [10, 0, 22631],
    installedVersion: "",
    language: "english",
    scope: "machine",
    silent: false,
    switches: {},
    components: new Set(),
    tasks: new Set(),
    entered: {},
    ask: () => "",
    ...changes,
  };
}
