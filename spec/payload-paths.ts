import type { PayloadFault } from "./payload-upload";
import { windowsNameFault, windowsNameKey } from "./windows-names";

/** Files and folders as they arrive. `folders` may list any of the folders, and must list the empty ones. */
export type FileTree<File> = { files: readonly File[]; folders: readonly string[] };

export type ArrangedTree<File> = {
  files: File[];
  emptyFolders: string[];
  /** The name of the folder that held everything, or "". */
  wrapper: string;
  faults: PayloadFault[];
};

/** Windows' own limit, 260 by default, also counts the install folder. This one only keeps the checks quick. */
const MAX_PATH_LENGTH = 1024;

const LITTER_NAME = /^(__MACOSX|\.DS_Store|\._.*|Thumbs\.db)$/is;

/** Whether a file manager, not the author, put this here. */
export function isLitter(path: string): boolean {
  return path.split("/").some((name) => LITTER_NAME.test(name));
}

/** Turns what arrived into a payload's paths: no litter, composed Unicode, no wrapping folder, sorted and checked. */
export function arrangeTree<File extends { path: string }>(
  tree: FileTree<File>,
  { keepWrapper = false }: { keepWrapper?: boolean } = {},
): ArrangedTree<File> {
  const faults: PayloadFault[] = [];
  const isKept = (path: string): boolean => {
    const cause = placeFault(path);
    if (cause) faults.push({ path, cause });
    return !cause && !isLitter(path);
  };
  const files = tree.files
    .filter(({ path }) => isKept(path))
    .map((file) => ({ ...file, path: file.path.normalize("NFC") }));
  const filePaths = files.map(({ path }) => path);
  // A folder that held only litter is still the author's folder.
  const arrived = [...tree.folders.filter(isKept), ...tree.files.flatMap(({ path }) => litterFolder(path))];
  const folders = [...new Set(arrived.map((path) => path.normalize("NFC")))];
  const parents = new Set([...filePaths, ...folders].flatMap(ancestorsOf));
  const emptyFolders = folders.filter((path) => !parents.has(path));
  const wrapper = keepWrapper ? "" : findWrapper(filePaths, emptyFolders);
  const unwrap = (path: string): string => (wrapper ? path.slice(wrapper.length + 1) : path);
  const arranged = {
    files: files.map((file) => ({ ...file, path: unwrap(file.path) })).sort((a, b) => (a.path < b.path ? -1 : 1)),
    emptyFolders: emptyFolders.map(unwrap).sort(),
  };
  const nameFaults = findNameFaults(
    arranged.files.map(({ path }) => path),
    arranged.emptyFolders,
  );
  return { ...arranged, wrapper, faults: [...faults, ...nameFaults] };
}

function placeFault(path: string): string | undefined {
  if (/^(\/|[a-z]:\/)/i.test(path)) return "it is an absolute path, which would land outside the program's folder";
  if (path.split("/").includes("..")) return `it climbs out of the program's folder with ".."`;
  if (path.length > MAX_PATH_LENGTH) return `its path is longer than ${MAX_PATH_LENGTH} characters`;
  return undefined;
}

function litterFolder(path: string): string[] {
  const folder = path.slice(0, Math.max(0, path.lastIndexOf("/")));
  return folder && isLitter(path) && !isLitter(folder) && !placeFault(path) ? [folder] : [];
}

/** "a/b/c" gives "a" and "a/b". */
function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) ancestors.push(path.slice(0, end));
  return ancestors;
}

function findWrapper(files: string[], emptyFolders: string[]): string {
  const candidate = files[0]?.split("/")[0] ?? "";
  return [...files, ...emptyFolders].every((path) => path.startsWith(`${candidate}/`)) ? candidate : "";
}

type Kind = "file" | "folder";

/** Reports a bad folder once, not once for each file in it. */
function findNameFaults(files: string[], emptyFolders: string[]): PayloadFault[] {
  const faults: PayloadFault[] = [];
  const taken = new Map<string, { path: string; kind: Kind }>();
  const visit = (path: string, kind: Kind): void => {
    const nameStart = path.lastIndexOf("/") + 1;
    const name = path.slice(nameStart);
    const nameFault = windowsNameFault(name);
    if (nameFault) faults.push({ path, cause: `Windows cannot hold this name, because ${nameFault}` });
    const key = path.slice(0, nameStart) + windowsNameKey(name);
    const other = taken.get(key);
    if (!other) taken.set(key, { path, kind });
    else if (other.path !== path) {
      faults.push({ path, cause: `it differs from "${other.path}" only in case, and Windows takes them for one name` });
    } else faults.push({ path, cause: other.kind === kind ? "it occurs twice" : "it is both a file and a folder" });
  };
  for (const folder of new Set([...[...files, ...emptyFolders].flatMap(ancestorsOf), ...emptyFolders])) {
    visit(folder, "folder");
  }
  for (const file of files) visit(file, "file");
  return faults;
}
