export const ENGINE_PREFIX = "compiler:";

const ROOT = /^(?:compiler:|[a-z]:\/?|\/\/(?=[^/])|\/)/i;

/** Splits a path into its root (empty if relative) and its names, with `.` and `..` worked out as Windows does. */
export function parsePath(path: string): { root: string; names: string[] } {
  const slashed = path.replaceAll("\\", "/");
  const root = ROOT.exec(slashed)?.[0] ?? "";
  const names: string[] = [];
  for (const name of slashed.slice(root.length).split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return { root, names };
}

export function resolvePath(folder: string, path: string): string {
  const isRooted = folder === "" || ROOT.test(path.replaceAll("\\", "/"));
  const { root, names } = parsePath(isRooted ? path : childPath(folder, path));
  return root + names.join("/");
}

export function childPath(folder: string, name: string): string {
  return /(^|[/:])$/.test(folder) ? folder + name : `${folder}/${name}`;
}

export function splitPath(path: string): { folder: string; name: string } {
  const { root, names } = parsePath(path);
  return { folder: root + names.slice(0, -1).join("/"), name: names.at(-1) ?? "" };
}

/** Upper case as Windows file systems see it: one character for one, so ß and ı stay as they are. */
export function foldCase(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toUpperCase();
  return text.replace(/./gs, (character) => {
    const upper = character.toUpperCase();
    return upper.toLowerCase() === character ? upper : character;
  });
}
