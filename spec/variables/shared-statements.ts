import type { Statement } from "../emit/statement";
import { install } from "../kinds/install";
import { type Context, withFallbacks } from "../kinds/kind";
import { pascal } from "../pascal/code";
import { constantsOfValue } from "./dependencies";
import { isFixed, type NamedValue, namedValues } from "./find-variable";
import { valueCode } from "./value-code";

function helpOf({ entry }: NamedValue): string {
  // A message has no way to quote `%n`, so an invisible character parts the two.
  const help = (entry.switchHelp || `Sets ${entry.name}.`).replaceAll("%n", "%\u2060n");
  return `/${entry.switch}=value%n${help}%n`;
}

/** What all fields and variables need once: the text for `/?`, and the install folder before anyone chose one. */
export function* sharedValueStatements(context: Context): Generator<Statement<never>> {
  const values = namedValues(context.spec).filter((named) => !isFixed(named));
  const help = values.filter(({ entry }) => entry.switch !== "").map(helpOf);
  if (help.length > 0) yield { section: "Messages", values: { HelpTextNote: help.join("") } };
  if (values.some(({ entry }) => constantsOfValue(entry).includes("app"))) {
    const { folder } = withFallbacks(install, context.spec.install, context);
    yield { section: "Code", into: "SsAppFolder_Default", code: pascal`Result := ${valueCode(folder)};` };
  }
}
