import type { Diagnostic } from "@/compiler/diagnostics/diagnostic";
import type { CompilerHost } from "@/compiler/host/host";
import type { Spec } from "../schema";

export type ImportOptions = {
  /** Must serve `compiler:` paths too; see `withEngine`. It is only read, and no program is run. */
  host: CompilerHost;
  /** The script's path in the host. */
  script: string;
  defines?: Readonly<Record<string, string>>;
  /** For files that are not Unicode. Without it the encoding is detected. */
  encoding?: string;
};

/** A file of the host, at `from`, that the project needs at `path` in its payload or among its assets. */
export type TakenFile = {
  path: string;
  from: string;
  size: number;
  modified: number;
  /** What it holds instead, in UTF-8, if it had to be changed to work in the project. */
  text?: string;
};

export type ImportReport = {
  /** What became what, such as `{ from: "[Files]", to: "File rule", count: 12 }`. */
  became: { from: string; to: string; count: number }[];
  /** Lines of the sections that hold entries, in includes and branches that are off too, and how many are items now. */
  entries: { total: number; items: number };
  /** Files that the script names but that were not supplied, as it names them. */
  missingSources: string[];
  notices: string[];
  /** Whether the project was seen to compile to the same tables as the script. If not, a notice says what differs. */
  isExact: boolean;
};

export type ImportedScript = {
  ok: true;
  spec: Spec;
  files: TakenFile[];
  emptyFolders: string[];
  assets: TakenFile[];
  report: ImportReport;
};

/** `sources` has the text of the files that the problems point into, for `locate`. */
export type RefusedScript = { ok: false; problems: Diagnostic[]; sources: ReadonlyMap<string, string> };

export type ImportResult = ImportedScript | RefusedScript;

/** How a notice ends if the project has the same problem, with a fix. */
export const OFFERS_FIX = "The project's problems offer a fix.";
