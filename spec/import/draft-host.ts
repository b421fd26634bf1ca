import type { CompilerHost } from "@/compiler/host/host";
import { ENGINE_PREFIX, foldCase } from "@/compiler/host/paths";
import { isTemporary } from "@/compiler/host/scratch-host";
import { createTreeHost, memoryFile, type TreeFile } from "@/compiler/host/tree-host";
import { type EmittedScript, encodeScript } from "../emit/emit-script";
import { PROJECT_LAYOUT } from "../payload";
import type { Gathered } from "./gather-files";
import { orNothing } from "./watched-host";

/** The project's folder as a build will see it, with the files still where they are in `base`. */
export function draftHost(
  base: CompilerHost,
  gathered: Gathered,
  script: EmittedScript,
  assets: Map<string, string>,
): CompilerHost {
  const at = (path: string, { from, size, modified, text }: Gathered["files"][number]): TreeFile =>
    text === undefined
      ? { path, size, modified, read: (offset, length) => base.read(from, offset, length) }
      : memoryFile(path, text, modified);
  // What a build converts would not come out as it went in.
  const unchanged = script.assets.filter(
    ({ statement: { form } }) => form.format !== "bitmap" && form.format !== "document",
  );
  const assetFiles = new Map(
    unchanged.flatMap(({ statement }) => {
      const file = gathered.files.find(({ path }) => path === assets.get(statement.asset));
      return file ? [[statement.path, at(statement.path, file)] as const] : [];
    }),
  );
  const project = createTreeHost(
    [
      memoryFile(PROJECT_LAYOUT.script, encodeScript(script)),
      ...assetFiles.values(),
      ...gathered.files.map((file) => at(`${PROJECT_LAYOUT.payload}/${file.path}`, file)),
    ],
    gathered.emptyFolders.map((path) => `${PROJECT_LAYOUT.payload}/${path}`),
  );
  const hostFor = (path: string): CompilerHost => (path.startsWith(ENGINE_PREFIX) ? base : project);
  return {
    stat: (path) => hostFor(path).stat(path),
    list: (folder) => hostFor(folder).list(folder),
    read: (path, offset, length) => hostFor(path).read(path, offset, length),
  };
}

export function inProjectPayload(path: string): string | undefined {
  return `${path}/`.startsWith(`${PROJECT_LAYOUT.payload}/`)
    ? path.slice(PROJECT_LAYOUT.payload.length + 1)
    : undefined;
}

/** Adds made-up files at payload paths to a host. */
export function withStandIns(
  host: CompilerHost,
  standIns: readonly string[],
  inPayload: (path: string) => string | undefined,
): CompilerHost {
  if (standIns.length === 0) return host;
  const made = createTreeHost(standIns.map((path) => memoryFile(path, "")));
  const inMade = <Result>(path: string, look: (inner: string) => Result): Result | undefined => {
    const inner = path.startsWith(ENGINE_PREFIX) || isTemporary(path) ? undefined : inPayload(path);
    return inner === undefined ? undefined : orNothing(() => look(inner));
  };
  return {
    stat: (path) => orNothing(() => host.stat(path)) ?? inMade(path, made.stat),
    list(folder) {
      const real = orNothing(() => host.list(folder)) ?? [];
      const names = new Set(real.map(({ name }) => foldCase(name)));
      return [...real, ...(inMade(folder, made.list) ?? []).filter(({ name }) => !names.has(foldCase(name)))];
    },
    read: (path, offset, length) => host.read(path, offset, length),
  };
}

/** Without those that could not lie beside the others, such as a file where another needs a folder. */
export function fitting(standIns: readonly string[], taken: readonly string[]): string[] {
  const [files, folders] = [new Set<string>(), new Set<string>()];
  function add(path: string): boolean {
    const key = foldCase(path);
    const above = Array.from(key.matchAll(/\//g), ({ index }) => key.slice(0, index));
    if (
      key === "" ||
      key.startsWith("../") ||
      files.has(key) ||
      folders.has(key) ||
      above.some((each) => files.has(each))
    )
      return false;
    files.add(key);
    for (const folder of above) folders.add(folder);
    return true;
  }
  for (const path of taken) add(path);
  return standIns.filter(add);
}
