import { allOf, type Condition } from "../conditions/condition";
import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";

// What the recipe "Portable mode" does to the rest of a project.

const NOT_PORTABLE: Condition = { type: "portable", not: true };

export const NOT_PORTABLE_CHECK = "not SsPortable_IsOn";

export function offersPortable({ spec }: Context): boolean {
  return spec.recipes.some(({ type }) => type === "portableMode");
}

/** The same entry, left out of a portable install. */
export function unlessPortable<Item extends { condition: Condition | null }>(item: Item, context: Context): Item {
  return offersPortable(context) ? { ...item, condition: allOf(NOT_PORTABLE, item.condition) } : item;
}

/** Keeps a portable install from leaving shortcuts, registry values or fonts, and from refreshing the shell. */
export function withoutPortableTraces(statement: Statement, list: string | undefined, context: Context): Statement {
  if (!("values" in statement) || !offersPortable(context)) return statement;
  const { section, values, when = null } = statement;
  const textOf = (name: string): string => String([values[name] ?? ""].flat()[0]);
  if (section === "Setup") {
    const refreshes = ["ChangesAssociations", "ChangesEnvironment"].filter((name) => !/^(no)?$/.test(textOf(name)));
    const gated = refreshes.map((name) => [
      name,
      textOf(name) === "yes" ? NOT_PORTABLE_CHECK : `${textOf(name)} and ${NOT_PORTABLE_CHECK}`,
    ]);
    return { ...statement, values: { ...values, ...Object.fromEntries(gated) } };
  }
  const leavesTrace =
    section === "Icons" || section === "Registry" || list === "shortcuts" || textOf("FontInstall") !== "";
  return leavesTrace ? { ...statement, when: allOf(NOT_PORTABLE, when) } : statement;
}
