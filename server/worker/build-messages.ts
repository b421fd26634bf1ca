import type { Spec, SpecProblem } from "@/spec";

/** All that a build process is told. It has no way to the database or to other files of the blob store. */
export type BuildOrder = {
  input: {
    spec: Spec;
    files: { path: string; size: number; modified: number; diskPath: string }[];
    emptyFolders: string[];
    assets: { name: string; size: number; diskPath: string }[];
    outputPath: string;
  };
  memoryMb: number;
};

export type BuildResult = { ok: boolean; problems: SpecProblem[]; fileName: string };

export type BuildEvent = { type: "log"; text: string } | { type: "progress"; fraction: number };

/** A build process ends with exactly one of these, unless it is killed. */
export type BuildOutcome =
  { type: "finished"; result: BuildResult } | { type: "out-of-memory" } | { type: "crashed"; details: string };

export type BuildMessage = BuildEvent | BuildOutcome;
