import type { CompilerHost } from "@/compiler/host/host";
import { foldCase, parsePath } from "@/compiler/host/paths";
import { createTreeHost, memoryFile } from "@/compiler/host/tree-host";
import { type EmittedScript, encodeScript } from "../emit/emit-script";
import { type PayloadListing, PROJECT_LAYOUT } from "../payload";
import type { RemoteFiles } from "./remote-files";

/** It takes a while for a large payload, so it is made once and outlives edits. */
export function payloadHostOf({ files, emptyFolders }: PayloadListing, remote: RemoteFiles): CompilerHost {
  const inPayload = (path: string): string => `${PROJECT_LAYOUT.payload}/${path}`;
  return createTreeHost(
    files.map((file) => remote.file(file, inPayload(file.path))),
    emptyFolders.map(inPayload),
  );
}

/** The project's folder as a build sees it. */
export function projectHostOf(script: EmittedScript, payload: CompilerHost): CompilerHost {
  // Only designer fields name assets, and problems there are not ours to report. So they can be empty.
  const assets = new Map(script.assets.map(({ statement: { path } }) => [foldCase(path), memoryFile(path, "")]));
  const rest = createTreeHost(
    [memoryFile(PROJECT_LAYOUT.script, encodeScript(script)), ...assets.values()],
    [PROJECT_LAYOUT.payload],
  );
  const hostOf = (path: string): CompilerHost =>
    foldCase(parsePath(path).names[0] ?? "") === foldCase(PROJECT_LAYOUT.payload) ? payload : rest;
  return {
    stat: (path) => hostOf(path).stat(path),
    list: (folder) => hostOf(folder).list(folder),
    read: (path, offset, length) => hostOf(path).read(path, offset, length),
  };
}
