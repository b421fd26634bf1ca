import { type CompilerHost, type HostEntry, HostError } from "./host";
import { ENGINE_PREFIX, foldCase, parsePath } from "./paths";

export type TreeFile = {
  path: string;
  size: number;
  modified: number;
  read(offset: number, length: number): Uint8Array;
};

type TreeNode = { entry: HostEntry; children?: Map<string, TreeNode>; file?: TreeFile };

const folderNode = (name: string): TreeNode => ({
  entry: { name, isFolder: true, size: 0, modified: 0 },
  children: new Map(),
});

/** A host that holds the given files and folders, at relative paths, and nothing else. */
export function createTreeHost(files: Iterable<TreeFile>, folders: Iterable<string> = []): CompilerHost {
  const top = folderNode("");

  function childrenOf(names: string[]): Map<string, TreeNode> {
    let node = top;
    for (const name of names) {
      const child = node.children?.get(foldCase(name)) ?? folderNode(name);
      node.children?.set(foldCase(name), child);
      node = child;
    }
    if (!node.children)
      throw new HostError(`"${names.join("/")}" cannot be a folder, as "${node.entry.name}" is a file.`);
    return node.children;
  }

  for (const folder of folders) childrenOf(namesInside(folder));
  for (const file of files) {
    const names = namesInside(file.path);
    const name = names.pop() ?? "";
    const siblings = childrenOf(names);
    const clash = siblings.get(foldCase(name));
    if (clash) throw new HostError(`"${file.path}" and "${clash.entry.name}" are the same name on Windows.`);
    siblings.set(foldCase(name), { entry: { name, isFolder: false, size: file.size, modified: file.modified }, file });
  }

  const find = (path: string): TreeNode | undefined =>
    namesInside(path).reduce<TreeNode | undefined>((node, name) => node?.children?.get(foldCase(name)), top);

  return {
    stat: (path) => find(path)?.entry,
    list: (folder) => Array.from(find(folder)?.children?.values() ?? [], (node) => node.entry),
    read(path, offset, length) {
      const file = find(path)?.file;
      if (!file) throw new HostError(`The file "${path}" does not exist.`);
      return file.read(offset, Math.max(0, Math.min(length, file.size - offset)));
    },
  };
}

function namesInside(path: string): string[] {
  const { root, names } = parsePath(path);
  if (root || names[0] === "..") throw new HostError(`"${path}" is outside the project.`);
  return names;
}

export function memoryFile(path: string, content: Uint8Array | string, modified = 0): TreeFile {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  return { path, size: bytes.length, modified, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Serves `compiler:` paths from a host of the engine package, and all others from the project's. */
export function withEngine(project: CompilerHost, engine: CompilerHost): CompilerHost {
  const route = (path: string): [CompilerHost, string] =>
    path.startsWith(ENGINE_PREFIX)
      ? [engine, path.slice(ENGINE_PREFIX.length).replace(/^[\\/]+/, "")]
      : [project, path];
  return {
    absolute: project.absolute,
    machine: project.machine,
    stat(path) {
      const [host, inner] = route(path);
      return host.stat(inner);
    },
    list(folder) {
      const [host, inner] = route(folder);
      return host.list(inner);
    },
    read(path, offset, length) {
      const [host, inner] = route(path);
      return host.read(inner, offset, length);
    },
  };
}
