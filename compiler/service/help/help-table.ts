/** By lower-case name. `Section.Name` is for a name whose meaning differs in that section. */
export type HelpTable = ReadonlyMap<string, string>;

/** Reads lines of `Name OtherName: what they do`. */
export function helpTable(lines: string): HelpTable {
  const rows = Array.from(lines.matchAll(/^([\w. ]+): (.+)$/gm), ([, names = "", help = ""]) => ({ names, help }));
  return new Map(
    rows.flatMap(({ names, help }) => names.split(" ").map((name) => [name.toLowerCase(), help] as const)),
  );
}

export function helpFor(table: HelpTable, name: string, section = ""): string | undefined {
  return table.get(`${section}.${name}`.toLowerCase()) ?? table.get(name.toLowerCase());
}
