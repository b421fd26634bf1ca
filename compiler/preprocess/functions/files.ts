import type { HostEntry } from "../../host/host";
import { foldCase, splitPath } from "../../host/paths";
import { fileNameMatcher, hasWildcard } from "../../host/wildcards";
import { decodeAnsi, encodeAnsi } from "../../source/ansi";
import type { Session } from "../session";
import { builtin, Handles, procedure } from "./builtin";

type Found = Pick<HostEntry, "name" | "isFolder" | "size">;

const FOLDERS_TOO = 0x10n;
const STEPS_PER_ENTRY = 20;
const searches = new Handles<{ found: Found[]; at: number }>("FindFirst");
const readers = new Handles<{ text: string; at: number }>("FileOpen");

/** In the order of a Windows folder listing, which starts with `.` and `..`. */
function search({ files, budget }: Session, pattern: string): Found[] {
  const look = (): Found[] => {
    const path = files.resolve(pattern);
    const { folder, name } = splitPath(path);
    if (/[\\/]$/.test(pattern)) return [];
    if (!hasWildcard(name)) return [files.host.stat(path) ?? []].flat();
    if (!files.host.stat(folder)?.isFolder) return [];
    const listed = files.host.list(folder).map((entry) => ({ entry, key: foldCase(entry.name) }));
    budget.spend((listed.length + 2) * (STEPS_PER_ENTRY + name.length));
    const matches = fileNameMatcher(name);
    const dots = /^\*+(?:\.\**)?$/.test(name) ? [".", ".."] : [];
    const entries = listed.filter(({ entry }) => !entry.refusal && matches(entry.name));
    return [
      ...dots.map((dot) => ({ name: dot, isFolder: true, size: 0 })),
      ...entries.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ entry }) => entry),
    ];
  };
  return files.probe(look) ?? [];
}

function saveString({ files }: Session, name: string, text: string, appends: boolean, isUtf8: boolean): boolean {
  const path = files.resolve(name);
  const old = appends ? files.readIfPresent(path) : undefined;
  const added = isUtf8 ? new TextEncoder().encode(old ? text : `\uFEFF${text}`) : encodeAnsi(text);
  const bytes = new Uint8Array((old?.length ?? 0) + added.length);
  bytes.set(old ?? []);
  bytes.set(added, old?.length);
  return files.write(path, bytes);
}

export const FILE_FUNCTIONS = {
  FileExists: builtin(["str"], ({ files }, [name]) => files.probeEntry(name)?.isFolder === false),
  DirExists: builtin(["str"], ({ files }, [name]) => files.probeEntry(name)?.isFolder === true),
  FileSize: builtin(["str"], (session, [name]) => {
    const [entry] = search(session, name);
    return entry ? (entry.isFolder ? 0 : entry.size) : -1;
  }),
  FindFirst: builtin(["str", "int"], (session, [pattern, attributes]) => {
    const found = search(session, pattern).filter(({ isFolder }) => !isFolder || attributes & FOLDERS_TOO);
    return found.length > 0 ? searches.open(session, { found, at: 0 }) : 0;
  }),
  FindNext: builtin(["int"], (session, [handle]) => {
    const state = searches.get(session, handle);
    const hasMore = state.at + 1 < state.found.length;
    if (hasMore) state.at++;
    return hasMore;
  }),
  FindGetFileName: builtin(["int"], (session, [handle]) => {
    const { found, at } = searches.get(session, handle);
    return found[at]?.name;
  }),
  FindClose: procedure(["int"], (session, [handle]) => searches.close(session, handle)),
  FileOpen: builtin(["str"], (session, [name]) => {
    const bytes = session.files.readIfPresent(session.files.resolve(name));
    session.budget.spendOnText(bytes?.length ?? 0);
    return bytes ? readers.open(session, { text: decodeAnsi(bytes), at: 0 }) : 0;
  }),
  FileRead: builtin(["int"], (session, [handle]) => {
    const reader = readers.get(session, handle);
    const { text, at } = reader;
    const lineEnd = text.indexOf("\n", at);
    reader.at = lineEnd < 0 ? text.length : lineEnd + 1;
    session.budget.spendOnText(reader.at - at);
    return text.slice(at, reader.at).replace(/[\r\n]+/g, "");
  }),
  FileReset: procedure(["int"], (session, [handle]) => {
    readers.get(session, handle).at = 0;
  }),
  FileEof: builtin(["int"], (session, [handle]) => {
    const { text, at } = readers.get(session, handle);
    return at >= text.length;
  }),
  FileClose: procedure(["int"], (session, [handle]) => readers.close(session, handle)),
  SaveStringToFile: builtin(["str", "str", "int?", "int?"], (session, [name, text, appends, isUtf8]) =>
    saveString(session, name, text, appends !== 0n, isUtf8 !== 0n),
  ),
  CopyFile: procedure(["str", "str"], ({ files }, [from, to]) => files.copy(files.resolve(from), files.resolve(to))),
  ForceDirectories: builtin(["str"], ({ files, budget }, [name]) => {
    const path = files.resolve(name);
    budget.spend(path.length ** 2 / 8);
    return files.writerFor(path).makeFolder(path);
  }),
  DeleteFile: procedure(["str"], ({ files }, [name]) => files.deleteLater(files.resolve(name))),
  DeleteFileNow: procedure(["str"], ({ files }, [name]) => {
    const path = files.resolve(name);
    files.writerFor(path).remove(path);
  }),
};
