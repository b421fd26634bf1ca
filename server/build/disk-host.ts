import { lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, parse, relative, resolve, sep } from "node:path";
import { type CompilerHost, type HostEntry, HostError } from "@/compiler/host/host";
import { childPath, foldCase } from "@/compiler/host/paths";
import { createMachine } from "./machine";
import { onDisk, readRange } from "./read-range";

export type DiskHostOptions = {
  /** Where relative paths start. The default is the working folder. */
  base?: string;
  /** Nothing outside this folder can be seen, by any path or link. */
  sandbox?: string;
  /** Lets scripts run programs. A sandbox overrules it. */
  allowExec?: boolean;
};

/** The machine's own files, matched without regard to case. It remembers what it finds, so use one for each build. */
export function createDiskHost({ base = ".", sandbox, allowExec = false }: DiskHostOptions = {}): CompilerHost {
  const jail =
    sandbox === undefined ? undefined : { given: resolve(sandbox), real: onDisk(sandbox, () => realpathSync(sandbox)) };
  const foldedNames = new Map<string, Map<string, string>>();
  const realPaths = new Map<string, string | undefined>();
  const outside = (path: string): HostError => new HostError(`"${path}" is outside the sandbox.`);

  /** The real path of one name in a real folder. */
  function findChild(folder: string, name: string, shown: string): string | undefined {
    if (!statSync(folder).isDirectory()) return undefined;
    let path = join(folder, name);
    if (!lstatSync(path, { throwIfNoEntry: false })) {
      const names =
        foldedNames.get(folder) ??
        new Map(
          readdirSync(folder)
            .sort()
            .map((found) => [foldCase(found), found]),
        );
      foldedNames.set(folder, names);
      const match = names.get(foldCase(name));
      if (match === undefined) return undefined;
      path = join(folder, match);
    }
    if (!lstatSync(path).isSymbolicLink()) return path;
    // A dangling link is refused like one that leads out, so that links cannot probe for files.
    if (!statSync(path, { throwIfNoEntry: false }))
      throw jail ? outside(shown) : new HostError(`The link "${shown}" leads nowhere.`);
    const target = realpathSync(path);
    if (jail && !contains(jail.real, target)) throw outside(shown);
    return target;
  }

  function findReal(absolute: string, shown: string): string | undefined {
    if (jail && (absolute === jail.given || absolute === jail.real)) return jail.real;
    if (absolute === parse(absolute).root) return absolute;
    if (!realPaths.has(absolute)) {
      const folder = findReal(dirname(absolute), shown);
      realPaths.set(absolute, folder && findChild(folder, basename(absolute), shown));
    }
    return realPaths.get(absolute);
  }

  function find(path: string): string | undefined {
    const absolute = resolve(base, path.replaceAll("\\", "/"));
    const isForeignDrive = /^[a-z]:/i.test(path) && !isAbsolute(path);
    if (jail && (isForeignDrive || !(contains(jail.given, absolute) || contains(jail.real, absolute))))
      throw outside(path);
    return findReal(absolute, path);
  }

  function stat(path: string): HostEntry | undefined {
    const real = find(path);
    if (!real) return undefined;
    const stats = statSync(real);
    if (!stats.isFile() && !stats.isDirectory()) throw new HostError(`"${path}" is not an ordinary file.`);
    return { name: basename(real), isFolder: stats.isDirectory(), size: stats.size, modified: stats.mtimeMs };
  }

  /** An entry that cannot be used fails only the search that wants it. */
  function listedEntry(folder: string, realFolder: string, name: string): HostEntry {
    const path = childPath(folder, name);
    try {
      const entry = onDisk(path, () => stat(path));
      if (!entry) throw new HostError(`Windows cannot hold a name like "${path}".`);
      const isLoop = entry.isFolder && contains(find(path) ?? path, realFolder);
      return { ...entry, name, ...(isLoop && { refusal: `The link "${path}" leads back to a folder that holds it.` }) };
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return { name, isFolder: false, size: 0, modified: 0, refusal: error.message };
    }
  }

  /** Where a file is or would be made: the folders that exist keep their own spelling. */
  function locate(path: string): string {
    const absolute = resolve(base, path.replaceAll("\\", "/"));
    return findReal(absolute, path) ?? join(locate(dirname(absolute)), basename(absolute));
  }

  function forget(): void {
    foldedNames.clear();
    realPaths.clear();
  }

  return {
    absolute: (path) => resolve(base, path.replaceAll("\\", "/")),
    machine: jail ? undefined : createMachine({ locate, onChange: forget, allowExec }),
    stat: (path) => onDisk(path, () => stat(path)),
    list: (folder) =>
      onDisk(folder, () => {
        const real = find(folder);
        return real && statSync(real).isDirectory()
          ? readdirSync(real).map((name) => listedEntry(folder, real, name))
          : [];
      }),
    read: (path, offset, length) =>
      onDisk(path, () => {
        const real = find(path);
        if (!real) throw new HostError(`The file "${path}" does not exist.`);
        return readRange(real, offset, length);
      }),
  };
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
