import type { CONDITION_PARAMETERS } from "../engine/entry-sections";
import { ANY_WINDOWS, type Conditions } from "../engine/records";
import { versionNumber, WINDOWS_7 } from "../engine/value-kinds";
import type { Phrase } from "../source/source-line";
import type { Context } from "./context";
import type { Values } from "./entry";
import type { NameIndex } from "./name-index";
import { parseExpression } from "./syntax/expression";

type ConditionValues = Values<typeof CONDITION_PARAMETERS>;
type Conditional<Name extends keyof ConditionValues> = {
  values: Pick<ConditionValues, Name>;
  at(parameter: Name): Phrase;
};

export function noConditions({ settings }: Context): Conditions {
  const expressions = { components: "", tasks: "", languages: "", check: "", beforeInstall: "", afterInstall: "" };
  return { ...expressions, minVersion: settings.MinVersion, onlyBelowVersion: ANY_WINDOWS };
}

/** The conditions that types, components and tasks can have too. */
export function readChoiceConditions(
  context: Context,
  { values, at }: Conditional<"Languages" | "Check" | "MinVersion" | "OnlyBelowVersion">,
): Pick<Conditions, "languages" | "check" | "minVersion" | "onlyBelowVersion"> {
  const below = versionNumber(values.OnlyBelowVersion ?? ANY_WINDOWS);
  if (below !== 0 && below <= WINDOWS_7) {
    const message = "Setup needs Windows 7 (6.1) or later, so this entry is never processed.";
    context.problems.warning("never-processed", at("OnlyBelowVersion"), message);
  }
  if (values.Languages) findNamed(context, at("Languages"), "language", context.named.language);
  return {
    languages: values.Languages ?? "",
    check: values.Check ?? "",
    minVersion: values.MinVersion ?? context.settings.MinVersion,
    onlyBelowVersion: values.OnlyBelowVersion ?? ANY_WINDOWS,
  };
}

export function readConditions(context: Context, entry: Conditional<keyof ConditionValues>): Conditions {
  const { values, at } = entry;
  return {
    components: values.Components ? readSelection(context, at("Components"), "component") : "",
    tasks: values.Tasks ? readSelection(context, at("Tasks"), "task") : "",
    beforeInstall: values.BeforeInstall ?? "",
    afterInstall: values.AfterInstall ?? "",
    ...readChoiceConditions(context, entry),
  };
}

/** Checks an expression over components or tasks, marks them as used, and returns it as the engine reads it. */
export function readSelection(context: Context, written: Phrase, noun: "component" | "task"): string {
  const text = written.text.replaceAll("/", "\\");
  const index: NameIndex<{ name: string; used: boolean }> = context.named[noun];
  for (const row of findNamed(context, { ...written, text }, noun, index)) row.used = true;
  return text.trim();
}

function findNamed<Row extends { name: string }>(
  { problems }: Context,
  expression: Phrase,
  noun: string,
  index: NameIndex<Row>,
): Row[] {
  return parseExpression(expression, "names", problems).flatMap(({ name }) => {
    const found = index.find(name.text);
    if (found.length === 0) {
      problems.unknown(`unknown-${noun}`, name, `There is no ${noun} "${name.text}".`, index.suggestions());
    }
    return found;
  });
}
