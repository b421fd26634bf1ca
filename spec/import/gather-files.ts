import { childPath, ENGINE_PREFIX, foldCase, resolvePath, splitPath } from "@/compiler/host/paths";
import { isTemporary } from "@/compiler/host/scratch-host";
import { findSources } from "@/compiler/sections/files/find-sources";
import type { TakenFile } from "./import-result";
import { visitMessageFiles } from "./message-files";
import { PayloadPlaces } from "./payload-places";
import { INLINE, isContent, type ScriptLine, tagOf } from "./script-line";
import type { Run } from "./stepper";
import type { Trace } from "./trace";
import { orNothing, type WatchedHost } from "./watched-host";
import { filledIn, flagsIn, namesFiles, parametersOf } from "./written-parameters";

export type Gathered = {
  places: PayloadPlaces;
  /** In the payload. */
  scriptFolder: string;
  sourceFolder: string;
  /** Whether a branch or a variable decides SourceDir. */
  hasVaryingSourceDir: boolean;
  files: TakenFile[];
  emptyFolders: string[];
  /** The payload paths of the language files. */
  messageFiles: string[];
  /** As the script names them. */
  missing: string[];
  /** Payload paths of made-up files, one for each missing source, so that its entry can be compared too. */
  standIns: string[];
  /** The payload path for a file's name in a section. Undefined for a file of the compiler. */
  locate(name: string): string | undefined;
};

type Reading = Pick<ScriptLine, "section" | "text" | "inlines" | "isActive">;

/** All that the sections get, and what they would get from branches that are off. */
function* readings({ lines, stepper }: Trace): Generator<Reading> {
  const madeUp = new Set(lines.flatMap(({ hasFailed, output }) => (hasFailed ? output : [])));
  let section = "";
  for (const { text } of stepper.session.main.output.lines) {
    const tag = tagOf(text);
    section = tag ?? section;
    if (tag === undefined && !madeUp.has(text) && !/^\s*(;|$)/.test(text))
      yield { section, text, inlines: new Map(), isActive: true };
  }
  for (const line of lines.filter((each) => !each.isActive && isContent(each))) {
    for (const inline of line.text.match(INLINE) ?? []) {
      const value = /^\{#\s*\w+\s*\}$/.test(inline) ? stepper.evaluate(inline.slice(2, -1)) : undefined;
      if (value !== undefined) line.inlines.set(inline, String(value ?? ""));
    }
    yield line;
  }
}

/** Finds the files that the script can use, and gives each its place in the payload. */
export function gatherFiles(trace: Trace, watched: WatchedHost, run: Run): Gathered {
  const { host } = run;
  const { folder } = splitPath(trace.stepper.session.script);
  const all = [...readings(trace)].flatMap((line) => {
    const isNeeded = /^(Setup|Files|Languages)$/.test(line.section);
    return isNeeded ? { line, parameters: parametersOf(line.section, line.text) ?? [] } : [];
  });
  const sourceDirs = all.filter(
    ({ line, parameters }) => line.isActive && /^SourceDir$/i.test(parameters[0]?.name ?? ""),
  );
  const resolve = (from: string, name: string): string =>
    name.startsWith("userdocs:") ? resolvePath(folder, `./${name.slice("userdocs:".length)}`) : resolvePath(from, name);
  const sourceDir = resolve(folder, sourceDirs[0]?.parameters[0]?.written ?? ".");
  const isSupplied = (path: string): boolean => !path.startsWith(ENGINE_PREFIX) && !isTemporary(path);
  const missing: { name: string; path: string; isPacked: boolean }[] = [];
  const usedFolders = [sourceDir];
  const messageFiles: string[] = [];

  for (const { line, parameters } of all) {
    const flags = flagsIn(parameters, line);
    const excludes = parameters.find(({ name }) => /^Excludes$/i.test(name))?.written.split(",") ?? [];
    const search = {
      recurse: flags.includes("recursesubdirs"),
      excludes: excludes.map((each) => each.trim()).filter(Boolean),
    };
    for (const { name: parameter, written } of parameters.filter(({ name }) => namesFiles(line.section, name, flags))) {
      const filled = line.isActive ? written : (filledIn(written, line) ?? "");
      const isList =
        /(Image|Messages)File$/i.test(parameter) && !orNothing(() => host.stat(resolve(sourceDir, filled)));
      for (const name of (isList ? filled.split(",") : [filled]).map((each) => each.trim()).filter(Boolean)) {
        const path = resolve(sourceDir, name);
        if (!isSupplied(path)) continue;
        const { folder: top } = splitPath(path);
        usedFolders.push(top);
        const { files = [], emptyFolders = [] } =
          watched.unwatched(() => orNothing(() => findSources(host, path, search))) ?? {};
        const folders = flags.includes("createallsubdirs") ? emptyFolders.map((inner) => childPath(top, inner)) : [];
        // Files that the script itself writes are not the host's.
        for (const found of [...files.map((file) => file.path), ...folders]) orNothing(() => watched.stat(found));
        if (/^MessagesFile$/i.test(parameter) && files.length > 0) messageFiles.push(path);
        const isMissing = files.length + folders.length === 0 && !flags.includes("skipifsourcedoesntexist");
        if (isMissing && line.isActive) missing.push({ name, path, isPacked: line.section === "Files" });
      }
    }
  }

  visitMessageFiles(run, messageFiles);
  const seen = [...watched.seen.values()];
  const places = new PayloadPlaces(folder, [
    ...usedFolders,
    ...Array.from(watched.missed, (path) => splitPath(path).folder),
    ...seen.map(({ path, entry }) => (entry.isFolder ? path : splitPath(path).folder)),
  ]);
  const place = (path: string): string => places.inPayload(path) ?? "";
  // The value of SourcePath says nothing to the author.
  const { files: scriptFiles } = trace.stepper.session;
  const asWritten = (name: string): string => name.replace(scriptFiles.display(folder).replace(/\\?$/, "\\"), "");
  const files = seen
    .filter(({ entry }) => !entry.isFolder)
    .map(({ path, entry: { size, modified } }) => ({
      path: place(spelledAsStored(path, watched)),
      from: path,
      size,
      modified,
    }));
  const folders = seen.filter(({ entry }) => entry.isFolder).map(({ path }) => place(spelledAsStored(path, watched)));
  return {
    places,
    scriptFolder: place(folder),
    sourceFolder: place(sourceDir),
    hasVaryingSourceDir: trace.lines.some(
      ({ text, section, isActive }) =>
        section === "Setup" &&
        /^\s*SourceDir\s*=/i.test(text) &&
        (!isActive || /\{#(?!\s*SourcePath\s*\})/i.test(text)),
    ),
    files,
    messageFiles: messageFiles.map((path) => place(spelledAsStored(path, watched))),
    emptyFolders: withoutFilled(folders, files),
    missing: [...new Set([...trace.missingIncludes, ...missing.map(({ name }) => name)].map(asWritten))],
    standIns: missing
      .filter(({ isPacked }) => isPacked)
      .map(({ path }) => place(path).replaceAll("*", "missing").replaceAll("?", "x")),
    locate: (name) => (isSupplied(resolve(sourceDir, name)) ? places.inPayload(resolve(sourceDir, name)) : undefined),
  };
}

const spellings = new WeakMap<WatchedHost, Map<string, string>>();

/** Wildcards install names in the case that they have on disk, whatever case the script writes. */
function spelledAsStored(path: string, host: WatchedHost): string {
  const known = spellings.get(host) ?? new Map<string, string>();
  spellings.set(host, known);
  const { folder, name } = splitPath(path);
  if (name === "" || name === "..") return path;
  const found = known.get(foldCase(path));
  if (found) return found;
  const stored = host.unwatched(() => orNothing(() => host.stat(path)))?.name ?? name;
  const spelled = childPath(spelledAsStored(folder, host), foldCase(stored) === foldCase(name) ? stored : name);
  known.set(foldCase(path), spelled);
  return spelled;
}

function withoutFilled(folders: string[], files: TakenFile[]): string[] {
  const filled = new Set([""]);
  for (const path of [...folders, ...files.map((file) => file.path)]) {
    for (const { index } of path.matchAll(/\//g)) filled.add(foldCase(path.slice(0, index)));
  }
  return folders.filter((path) => !filled.has(foldCase(path)));
}
