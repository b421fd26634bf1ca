import { groupBy } from "../group-by";
import type { IniValue } from "../kinds/ini-value";
import type { Spec } from "../schema";

export const USUAL_INI = { file: "{app}\\settings.ini", section: "Settings" };

type IniEntry = Spec["ini"][number];

export type IniSection = { name: string; entries: IniEntry[] };

/** A file has one encoding: the first that one of its values asks for. */
export type IniFile = { number: number; path: string; encoding: IniValue["encoding"]; entries: IniEntry[] };

const known = new WeakMap<Spec["ini"], Map<string, IniFile>>();

/** The files that the values go into, by their paths in lower case. */
export function iniFiles({ ini }: Pick<Spec, "ini">): Map<string, IniFile> {
  const files = known.get(ini) ?? new Map<string, IniFile>();
  for (const entry of known.has(ini) ? [] : ini) {
    const path = entry.file || USUAL_INI.file;
    const file = files.get(path.toLowerCase()) ?? { number: files.size + 1, path, encoding: "system", entries: [] };
    if (file.encoding === "system") file.encoding = entry.encoding;
    file.entries.push(entry);
    files.set(path.toLowerCase(), file);
  }
  known.set(ini, files);
  return files;
}

export function sectionsOf({ entries }: IniFile): IniSection[] {
  const nameOf = ({ section }: IniEntry): string => section || USUAL_INI.section;
  const groups = groupBy(entries, (entry) => nameOf(entry).toLowerCase());
  return Array.from(groups.values(), (group) => ({ name: nameOf(group[0] as IniEntry), entries: group }));
}
