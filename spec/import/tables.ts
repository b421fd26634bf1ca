import type { Diagnostic } from "@/compiler/diagnostics/diagnostic";
import { Problems } from "@/compiler/diagnostics/problems";
import type { CompilerHost } from "@/compiler/host/host";
import { ENGINE_PREFIX, foldCase } from "@/compiler/host/paths";
import { isTemporary, ScratchHost } from "@/compiler/host/scratch-host";
import { preprocess } from "@/compiler/preprocess";
import { readScript } from "@/compiler/sections";
import { splitSections } from "@/compiler/sections/syntax/split-sections";
import { SourceFiles } from "@/compiler/source/source-files";
import type { SourceLine } from "@/compiler/source/source-line";
import { type Run, Stepper } from "./stepper";
import { Trace } from "./trace";
import { WatchedHost } from "./watched-host";

/** All that a script comes to, wherever it lies. A script with errors comes to something too. */
export type Tables = { parts: Record<string, unknown>; errors: Diagnostic[]; sources: ReadonlyMap<string, string> };

export type Compiling = Run & {
  /** The host for reading the sections, which has stand-ins for missing sources. */
  withStandIns(host: CompilerHost): CompilerHost;
  inPayload(path: string): string | undefined;
};

/** These name places, and what is found there is compared instead. */
const NAMES_PLACE = /^(SourceDir|OutputDir|(License|Info\w+|SetupIcon|Wizard\w*Image)File)$/;

function withoutPlaces(values: object): object {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !NAMES_PLACE.test(name)));
}

function inSpiteOfErrors(run: Run): SourceLine[] {
  return new Trace(new Stepper(run), new WatchedHost(run.host)).stepper.session.main.output.lines;
}

export function tablesOf(compiling: Compiling): Tables {
  const { script, defines, encoding, now } = compiling;
  const [scratch, problems] = [new ScratchHost(compiling.host, now), new Problems()];
  const sources = new SourceFiles(scratch, problems, encoding);
  const lines =
    preprocess({ host: scratch, script, sources, problems, defines, now }).lines ?? inSpiteOfErrors(compiling);
  const { model, pascal } = readScript({ host: compiling.withStandIns(scratch), script, sources, problems }, lines);
  const { settings, header, tables, storedFiles, outputFolder: _, ...others } = model;
  const errors = problems.all.filter(({ severity }) => severity === "error");
  const code = pascal && !pascal.bytecode ? splitSections(lines, new Problems()).lines("Code") : [];
  const parts = {
    ...others,
    ...tables,
    settings: withoutPlaces(settings),
    header: withoutPlaces(header),
    storedFiles: storedFiles.map(({ span: _span, modified: _modified, path, ...rest }) => {
      if (isTemporary(path)) return { ...rest, content: scratch.read(path, 0, rest.size) };
      return { ...rest, path: foldCase(path.startsWith(ENGINE_PREFIX) ? path : (compiling.inPayload(path) ?? path)) };
    }),
    // Code with errors has no bytecode to compare.
    code: code.map(({ text }) => text.trim()).filter(Boolean),
    errors: errors.map(({ code: name }) => (name === "missing-include" ? "unreadable-file" : name)).sort(),
  };
  return { parts, errors, sources: sources.texts };
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (a instanceof Uint8Array)
    return b instanceof Uint8Array && a.length === b.length && a.every((byte, at) => byte === b[at]);
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => isSame(left[key], right[key]));
}

/** The names of the parts that differ. */
export function differences(a: Tables, b: Tables): string[] {
  return Object.keys(a.parts).filter((name) => !isSame(a.parts[name], b.parts[name]));
}
