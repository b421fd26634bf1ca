import * as engine from "@/compiler/engine/entry-sections";
import { findName } from "@/compiler/sections/syntax/pairs";

const TABLES: readonly engine.EntrySection[] = [
  engine.LANGUAGES,
  engine.TYPES,
  engine.COMPONENTS,
  engine.TASKS,
  engine.DIRS,
  engine.FILES,
  engine.ICONS,
  engine.INI,
  engine.REGISTRY,
  engine.INSTALL_DELETE,
  engine.UNINSTALL_DELETE,
  engine.RUN,
  engine.UNINSTALL_RUN,
];

export const EXPRESSIONS = ["Components", "Tasks", "Languages", "Check"];

export const STEPS = { BeforeInstall: "beforeInstall", AfterInstall: "afterInstall" } as const;

/** Parameters that hold a list, with what parts its members. */
export const LISTS: Partial<Record<string, string>> = {
  Flags: " ",
  Types: " ",
  Attribs: " ",
  Permissions: " ",
  Excludes: ",",
};

export function tableOf(section: string): engine.EntrySection | undefined {
  return TABLES.find(({ name }) => name === section);
}

/** The compiler's spelling of a parameter's name, if the section has it. */
export function parameterName(table: engine.EntrySection, name: string): string | undefined {
  return table.flags.length > 0 && /^flags$/i.test(name) ? "Flags" : findName(table.parameters, name);
}

export function membersOf(list: string, separator = " "): string[] {
  return list
    .split(separator)
    .map((member) => member.trim())
    .filter(Boolean);
}

/** Whether a further parameter of this name adds to what the fields say, instead of competing with it. */
export function combines(name: string): boolean {
  return EXPRESSIONS.includes(name) || Object.hasOwn(STEPS, name) || Object.hasOwn(LISTS, name);
}
