import { pascal } from "../pascal/code";
import { expandTemplate, parseTemplate, toTyped } from "../text/template";
import { checkCycle, checkName, checkValue } from "../variables/check-value";
import { declareValue, defaultCode } from "../variables/declare-value";
import { checkSymbol, defineSymbol } from "../variables/symbol";
import { valueFields } from "../variables/value-fields";
import { commentField } from "../written/script-fields";
import { choice, type Field, stringField, toggle, type ValuesOf } from "./fields";
import { type EntryKind, error } from "./kind";

/** Where it comes from is the heart of a variable, so its form does not fold that away. */
function unfolded<Held>(field: Field<Held>): Field<Held> {
  return { ...field, group: undefined };
}

export const variableFields = {
  name: valueFields.name,
  type: choice({ label: "Kind" }, [
    { value: "runtime", label: "Found by Setup", help: "From a switch, the registry, a file or other variables." },
    { value: "text", label: "Fixed text", help: "Filled in when you build. Your code has it as {#Name}." },
    { value: "number", label: "Fixed number", help: "Filled in when you build. Your code has it as {#Name}." },
    { value: "color", label: "Fixed colour", help: "#rrggbb in text. In your code, {#Name} is a TColor." },
    { value: "flag", label: "Build switch", help: "Off while it is empty. Your code tests it with #ifdef Name." },
    { value: "expression", label: "Computed when you build", help: "By the preprocessor, such as a file's version." },
  ]),
  expression: stringField(
    { label: "Preprocessor expression", help: "Empty if script text defines the name. The value is its last result." },
    { type: "text" },
  ),
  value: valueFields.value,
  sources: unfolded(valueFields.sources),
  switch: unfolded(valueFields.switch),
  switchHelp: unfolded(valueFields.switchHelp),
  // Off at first: a variable is mostly made of other things, and should follow them on an upgrade too.
  remember: { ...unfolded(valueFields.remember), initial: false },
  secret: toggle({ label: "Keep it secret", help: "Never remembered, like a password." }, false),
  comment: commentField(),
};

export type Variable = ValuesOf<typeof variableFields>;

export const variable: EntryKind<Variable> = {
  label: "Variable",
  fields: variableFields,

  unused(item) {
    const computed = item.type === "expression" ? [] : ["expression" as const];
    if (item.type !== "runtime") return [...computed, "sources", "switch", "switchHelp", "remember", "secret"];
    return [
      ...computed,
      "comment",
      ...(item.switch ? [] : ["switchHelp" as const]),
      ...(item.secret ? ["remember" as const] : []),
    ];
  },

  summary: (item) => ({ title: item.name || "Unnamed variable", detail: toTyped(item.value) }),

  *check(item, context) {
    if (item.type === "runtime") return yield* checkValue(item, context);
    yield* checkName(item, context);
    const cycles = [...checkCycle(item, context)];
    const late = parseTemplate(item.value).find((part) => "constant" in part);
    if (cycles.length > 0) yield* cycles;
    else if (late) {
      const message = `{${late.constant}} is not known when you build, so a fixed variable cannot hold it.`;
      yield error<Variable>("value", "not-fixed", message, {
        title: "Let Setup find the value",
        values: { type: "runtime" },
      });
    } else yield* checkSymbol(item);
  },

  *emit(item, context) {
    if (item.type === "runtime") return yield* declareValue(item, { secret: item.secret }, context);
    const text = expandTemplate(item.value, (constant) => `{${constant}}`);
    for (const define of defineSymbol(item, text)) yield { ...define, comment: item.comment };
    const code = defaultCode(item.name, [pascal`Result := ${text};`]);
    yield { section: "Code", into: "SsVar_Default", ifNeeded: true, code };
  },
};
