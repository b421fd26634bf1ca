import { choice, reference, template } from "../../kinds/fields";
import type { Context } from "../../kinds/kind";
import { scriptLanguage } from "../../languages/language-entry";
import { scriptName } from "../../options/script-name";
import { pascal } from "../../pascal/code";
import { variableIn } from "../../text/constants";
import { literal, toTyped } from "../../text/template";
import { expandIn } from "../../variables/expand";
import { findVariable } from "../../variables/find-variable";
import { comparisonFaults, comparisonSentence, OPERATORS, operandField, operatorChoices } from "../comparison";
import { operandCode } from "../operand";
import { defineTest, required } from "../test-kind";

const group = "What people choose";

export const component = defineTest({
  label: "Component",
  help: "Whether it is chosen",
  group,
  fields: { component: reference({ label: "Component" }, "components", "Choose one") },
  sentence: () => "Component <component> [is|is not] chosen",
  faults: (test) => required("component", test.component, "Choose a component."),
  code: (test, { spec }) => pascal`WizardIsComponentSelected(${scriptName(spec.components, test.component)})`,
  term: (test, { spec }) => ({ parameter: "Components", name: scriptName(spec.components, test.component) }),
  holds: (test, trial) => trial.components.has(test.component),
});

export const task = defineTest({
  label: "Task",
  help: "Whether it is ticked",
  group,
  fields: { task: reference({ label: "Task" }, "tasks", "Choose one") },
  sentence: () => "Task <task> [is|is not] ticked",
  faults: (test) => required("task", test.task, "Choose a task."),
  code: (test, { spec }) => pascal`WizardIsTaskSelected(${scriptName(spec.tasks, test.task)})`,
  term: (test, { spec }) => ({ parameter: "Tasks", name: scriptName(spec.tasks, test.task) }),
  holds: (test, trial) => trial.tasks.has(test.task),
});

export const setupType = defineTest({
  label: "Setup type",
  help: "Full, compact or another",
  group,
  fields: { setupType: reference({ label: "Setup type" }, "setupTypes", "Choose one") },
  sentence: () => "The setup type [is|is not] <setupType>",
  faults: (test) => required("setupType", test.setupType, "Choose a setup type."),
  code(test, { spec }) {
    const types = spec.setupTypes.map((type) => ({ ...type, parent: "" }));
    return pascal`SameText(WizardSetupType(False), ${scriptName(types, test.setupType)})`;
  },
  holds: (test, trial) => trial.setupType === test.setupType,
});

/** The control that a template consists of, if it is just that. */
function controlIn(source: string, { spec }: Context): Context["spec"]["controls"][number] | undefined {
  const found = findVariable(spec, variableIn(/^\{(.*)\}$/.exec(source)?.[1] ?? "") ?? "?");
  return found?.list === "controls" ? found.entry : undefined;
}

function offeredBy(source: string, context: Context): { value: string; label: string }[] | undefined {
  const control = controlIn(source, context);
  if (control?.type !== "radio" && control?.type !== "dropdown") return undefined;
  return control.choices.map(({ label, value }) => ({
    value: literal(value),
    label: toTyped(label) || value,
  }));
}

export const value = defineTest({
  label: "Field or variable",
  help: "Compare what it holds",
  group,
  fields: {
    value: template({ label: "Field or variable" }),
    operator: choice({ label: "Comparison" }, operatorChoices(false)),
    operand: operandField,
  },
  sentence: ({ operator }) => `<value> ${comparisonSentence(operator)}`,
  choices(field, test, context) {
    if (field === "operator") return operatorChoices(test.not);
    return field === "operand" && test.operator === "is" ? offeredBy(test.value, context) : undefined;
  },
  faults: (test) => [...required("value", test.value, "Choose a field or a variable."), ...comparisonFaults(test)],
  *projectFaults({ value: source, operator, operand }, context) {
    const offered = operator === "is" && /^[^{]+$/.test(operand) ? offeredBy(source, context) : undefined;
    if (!offered || offered.some((each) => OPERATORS.is.holds(each.value, operand))) return;
    const message = `None of the choices of ${source.slice("{var:".length, -1)} has the value "${operand}".`;
    yield { severity: "warning", code: "unknown-choice", message, field: "operand" };
  },
  code: (test) => OPERATORS[test.operator].code(operandCode(test.value), operandCode(test.operand)),
  holds: (test, trial) => OPERATORS[test.operator].holds(expandIn(trial, test.value), expandIn(trial, test.operand)),
  fold(test, { fixed }) {
    const { takes, holds } = OPERATORS[test.operator];
    const [subject, operand] = [fixed(test.value), takes ? fixed(test.operand) : ""];
    return subject === undefined || operand === undefined ? undefined : holds(subject, operand);
  },
});

function languageName(id: string, { spec }: Context): string {
  return spec.languages.find((entry) => entry.id === id)?.name ?? "";
}

/** A project that lists no language is in English, which is then all that this can ask for. */
export const language = defineTest({
  label: "Language",
  help: "The one that Setup runs in",
  group,
  fields: { language: reference({ label: "Language" }, "languages", "Choose one") },
  sentence: () => "The language [is|is not] <language>",
  choices: (_field, _test, { spec }) => (spec.languages.length > 0 ? undefined : [{ value: "", label: "English" }]),
  *projectFaults(test, { spec }) {
    const message = "Setup speaks only English, so this never changes. Add more under Languages.";
    if (spec.languages.length === 0) yield { severity: "warning", code: "only-language", message };
    else yield* required("language", test.language, "Choose a language.");
  },
  code: (test, context) =>
    context.spec.languages.length === 0
      ? pascal`True`
      : pascal`SameText(ActiveLanguage, ${scriptLanguage(context.spec, languageName(test.language, context))})`,
  term: (test, context) => ({
    parameter: "Languages",
    name: scriptLanguage(context.spec, languageName(test.language, context)),
  }),
  holds: (test, { context, language: active }) =>
    context.spec.languages.length === 0 || languageName(test.language, context).toLowerCase() === active.toLowerCase(),
});
