import type { Statement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { isFixed, type NamedValue, namedValues } from "./find-variable";

function helpOf({ entry }: NamedValue): string {
  // A message has no way to quote `%n`, so an invisible character parts the two.
  const help = (entry.switchHelp || `Sets ${entry.name}.`).replaceAll("%n", "%\u2060n");
  return `/${entry.switch}=value%n${help}%n`;
}

/** What all fields and variables need once: the text for `/?`. */
export function* sharedValueStatements(context: Context): Generator<Statement<never>> {
  const values = namedValues(context.spec).filter((named) => !isFixed(named));
  const help = values.filter(({ entry }) => entry.switch !== "").map(helpOf);
  if (help.length > 0) yield { section: "Messages", values: { HelpTextNote: help.join("") } };
}
