import type { ProjectBuildResult, ProjectContent } from "../project-build/build-project";

/** All that a build process is told. It learns nothing of the database or of other projects. */
export type BuildOrder = {
  input: ProjectContent & { outputPath: string };
  memoryMb: number;
};

export type BuildEvent = { type: "log"; text: string } | { type: "progress"; fraction: number };

/** A build process ends with exactly one of these, unless it is killed. */
export type BuildOutcome =
  { type: "finished"; result: ProjectBuildResult } | { type: "out-of-memory" } | { type: "crashed"; details: string };

export type BuildMessage = BuildEvent | BuildOutcome;
