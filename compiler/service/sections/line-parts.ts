import { type Directive, LANGUAGE_DIRECTIVES, SETUP_DIRECTIVES } from "../../engine/directives";
import * as tables from "../../engine/entry-sections";
import type { Range } from "../../pascal/findings";
import type { Line } from "../document";

export type Stretch = Range & { text: string };

/** `value` is missing until the colon or equals sign is typed. It keeps its quotes. */
export type Part = { name: Stretch; value?: Stretch };

/** By lower-case name. */
export const ENTRY_SECTIONS: ReadonlyMap<string, tables.EntrySection> = new Map(
  [
    tables.LANGUAGES,
    tables.TYPES,
    tables.COMPONENTS,
    tables.TASKS,
    tables.DIRS,
    tables.FILES,
    tables.ICONS,
    tables.INI,
    tables.REGISTRY,
    tables.INSTALL_DELETE,
    tables.UNINSTALL_DELETE,
    tables.RUN,
    tables.UNINSTALL_RUN,
  ].map((section) => [section.name.toLowerCase(), section]),
);

export const DIRECTIVE_TABLES: ReadonlyMap<string, Record<string, Directive<unknown>>> = new Map(
  Object.entries({ setup: SETUP_DIRECTIVES, langoptions: LANGUAGE_DIRECTIVES }),
);

/** Splits a line as far as it is typed. Unlike the compiler's readers it never gives up. */
export function partsOf({ text, start, section }: Line): Part[] {
  const pattern = ENTRY_SECTIONS.has(section)
    ? /(?:^|;)\s*([^:;]*)(?::((?:"[^"]*"?|\{#[^}]*\}|[^;"])*))?/dg
    : /^\s*([^=]*)(?:=(.*))?/dg;
  return Array.from(text.matchAll(pattern), ({ 1: name = "", 2: value, indices }) => {
    const stretch = (written: string, group: number): Stretch => {
      const from = start + (indices?.[group]?.[0] ?? 0);
      return { text: written, start: from, end: from + written.length };
    };
    return { name: stretch(name.trimEnd(), 1), value: value === undefined ? undefined : stretch(value, 2) };
  });
}

export function partAt(line: Line, offset: number): Part | undefined {
  return partsOf(line).findLast(({ name }) => name.start <= offset) ?? partsOf(line)[0];
}
