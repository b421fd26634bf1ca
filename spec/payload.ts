/**
 * Paths are relative, with forward slashes. `modified` is in milliseconds since 1970, UTC. A `lasting` file came with
 * a template, and stays through releases that lack it.
 */
export type PayloadFile = { path: string; size: number; sha256: string; modified: number; lasting?: boolean };

/** One release of the author's files. The spec holds the rules that say where they go. */
export type Manifest = { files: PayloadFile[]; emptyFolders: string[] };

/** What emitting and checking need to know of a payload, whether it is uploaded or lies in a project folder. */
export type PayloadListing = { files: readonly { path: string; size: number }[]; emptyFolders: readonly string[] };

export const EMPTY_MANIFEST: Manifest = { files: [], emptyFolders: [] };

/** The layout of a project folder, which the emitted script's paths assume. */
export const PROJECT_LAYOUT = {
  spec: "setupsmith.json",
  script: "setup.iss",
  payload: "files",
  assets: "assets",
} as const;
