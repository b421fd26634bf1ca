export const ENGINE_PREFIX = "compiler:";

/** What scripts see as the full path of a project that has no place on a disk. Paths below it become relative. */
export const PROJECT_ROOT = "//setupsmith/project/";
const BELOW_PROJECT_ROOT = /^\/\/setupsmith\/+project(?:\/+|$)/i;

const ROOT = /^(?:compiler:|[a-z]:\/?|\/\/(?=[^/])|\/)/i;

/** Splits a path into its root (empty if relative) and its names, with `.` and `..` worked out as Windows does. */
export function parsePath(path: string): { root: string; names: string[] } {
  const slashed = path.replaceAll("\\", "/").replace(BELOW_PROJECT_ROOT, "");
  const root = ROOT.exec(slashed)?.[0] ?? "";
  const names: string[] = [];
  for (const name of slashed.slice(root.length).split("/")) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return { root, names };
}

export const isRooted = (path: string): boolean => ROOT.test(path.replaceAll("\\", "/"));

export function resolvePath(folder: string, path: string): string {
  const { root, names } = parsePath(folder === "" || isRooted(path) ? path : childPath(folder, path));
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
  if (!/[\x80-\uffff]/.test(text)) return text.toUpperCase();
  return text.replace(/./gs, (character) => {
    const upper = character.toUpperCase();
    return upper.toLowerCase() === character ? upper : character;
  });
}
