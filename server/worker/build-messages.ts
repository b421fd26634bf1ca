import type { ImportedFiles, ImportOrder } from "../exchange/import-files";
import type { ScriptTree } from "../exchange/script-tree";
import type { ProjectBuildResult, ProjectContent } from "../project-build/build-project";
import type { Signature } from "../signing/signer";

/** With `warmOnly`, the installer is thrown away. With `signs`, the worker answers a `SignRequest`. */
type BuildPlaces = { outputPath: string; cacheFolder: string; cacheBytes: number; warmOnly?: boolean; signs?: boolean };

/** What runs a stranger's script, and so needs a process of its own. */
export type Jobs = {
  build: { input: ProjectContent & BuildPlaces; result: ProjectBuildResult };
  import: { input: ImportOrder; result: ImportedFiles };
  export: { input: ProjectContent; result: ScriptTree };
};

/** All that a build process is told. It learns nothing of the database or of other projects. */
export type BuildOrder = { input: Jobs[keyof Jobs]["input"]; scratchDir: string };

export type BuildEvent = { type: "log"; text: string } | { type: "progress"; fraction: number };

/** A build process ends with exactly one of these, unless it is killed. */
export type BuildOutcome =
  | { type: "finished"; result: Jobs[keyof Jobs]["result"] }
  | { type: "out-of-memory" }
  | { type: "crashed"; details: string };

/** The key stays with the worker, which signs a file in the scratch folder in place. One request is open at a time. */
export type SignRequest = { type: "sign"; file: string };
export type SignAnswer = { signature: Signature } | { refusal: string };

export type BuildMessage = BuildEvent | BuildOutcome | SignRequest;
