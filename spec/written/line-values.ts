import { conditionParameters, type DeclareCheck } from "../conditions/lower-condition";
import { type EntryStatement, type Sourced, textOf } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { EXPRESSIONS, LISTS, membersOf, parameterName, STEPS, tableOf } from "./entry-tables";

/** Declare routines in the script's code, and give their names. */
export type Declare = { check: DeclareCheck; step(calls: string[]): string };

function grouped(expression: string): string {
  return /^[\w\\/]+$/.test(expression) ? expression : `(${expression})`;
}

/** Where the two cannot be joined, the field's own value counts, and a check says so. */
function joined(name: string, own: string, further: string, declare: Declare): string {
  if (EXPRESSIONS.includes(name)) return `${grouped(own)} and ${grouped(further)}`;
  if (Object.hasOwn(STEPS, name)) return declare.step([own, further]);
  const separator = Object.hasOwn(LISTS, name) ? LISTS[name] : undefined;
  if (!separator) return own;
  // Of two flags that overrule each other the later counts, which must be the field's.
  const lists = name === "Flags" ? [further.toLowerCase(), own] : [own, further];
  const members = lists.flatMap((list) => membersOf(list, separator));
  return members.filter((member, index) => members.lastIndexOf(member) === index).join(separator);
}

/** All that a statement's line says: its values, its condition, and what the item's Script fields add. */
export function lineValues(
  { section, values, when, additions }: EntryStatement,
  context: Context,
  declare: Declare,
): Record<string, Sourced<string> | undefined> {
  if (!when && !additions) return values;
  const line = { ...values };
  function add(name: string, value: string, field: string): void {
    if (value === "") return;
    const [sourced, own] = [line[name], textOf(line[name])];
    const ownField = typeof sourced === "object" ? sourced[1] : field;
    line[name] = own === "" ? [value, field] : [joined(name, own, value, declare), ownField];
  }

  const gate = when ? conditionParameters(when, section, context, declare.check, additions?.asWritten) : {};
  for (const [name, value] of Object.entries(gate)) add(name, value, "condition");
  const table = tableOf(section);
  if (!additions || !table) return line;
  for (const [name, field] of Object.entries(STEPS)) add(name, additions[field]?.trim() ?? "", field);
  for (const { name, value } of additions.moreParameters) {
    const known = parameterName(table, name.trim());
    if (known) add(known, value, "moreParameters");
  }
  add("Flags", additions.moreFlags.trim(), "moreFlags");
  for (const { name, usual, written } of additions.spellings) {
    const sourced = line[name];
    const isMeant = parameterName(table, name) === name && textOf(sourced) === usual;
    if (isMeant) line[name] = [written, typeof sourced === "object" ? sourced[1] : "spellings"];
  }
  return line;
}
