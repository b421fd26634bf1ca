import { foldCase, parsePath } from "@/compiler/host/paths";

/** Stands for the name of a folder above those that were supplied. */
const UNKNOWN_FOLDER = "setup";

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const index = a.findIndex((name, at) => foldCase(name) !== foldCase(b[at] ?? ""));
  return index < 0 ? a.length : index;
}

/**
 * Where the host's paths lie in the payload, which starts at the lowest folder that holds the script and all that it
 * uses. A path on another drive, such as `C:\build\out`, goes in without its drive.
 */
export class PayloadPlaces {
  private readonly home: { root: string; names: string[] };
  private readonly above: string[];
  private readonly top: string[];

  constructor(scriptFolder: string, usedFolders: readonly string[]) {
    this.home = parsePath(scriptFolder);
    const ups = [...new Set(usedFolders)].map((folder) => parsePath(folder).names.lastIndexOf("..") + 1);
    this.above = Array.from({ length: ups.reduce((most, count) => Math.max(most, count), 0) }, () => UNKNOWN_FOLDER);
    this.top = usedFolders.reduce(
      (top, folder) => top.slice(0, sharedLength(top, this.ownNames(folder) ?? top)),
      this.ownNames(scriptFolder) ?? [],
    );
  }

  /** Undefined for a path above the payload. */
  inPayload(path: string): string | undefined {
    const names = this.ownNames(path);
    if (!names) return parsePath(path).names.join("/");
    return sharedLength(this.top, names) < this.top.length ? undefined : names.slice(this.top.length).join("/");
  }

  private ownNames(path: string): string[] | undefined {
    const { root, names } = parsePath(path);
    if (foldCase(root) !== foldCase(this.home.root)) return undefined;
    if (root !== "")
      return this.home.names.length > 0 && sharedLength(this.home.names, names) === 0 ? undefined : names;
    return parsePath([...this.above, ...names].join("/")).names;
  }
}

/** The way from a folder of the payload to a path in it, with backslashes. */
export function wayTo(folder: string, path: string): string {
  const [from, to] = [parsePath(folder).names, parsePath(path).names];
  const shared = Math.min(sharedLength(from, to), to.length - 1);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("\\");
}
