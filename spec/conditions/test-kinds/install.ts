import { choice, reference, text } from "../../kinds/fields";
import type { Context } from "../../kinds/kind";
import { scriptName } from "../../options/script-name";
import { pascal } from "../../pascal/code";
import { expandIn } from "../../variables/expand";
import { switchIn } from "../../variables/expand-arguments";
import {
  comparisonFaults,
  comparisonSentence,
  OPERATORS,
  operandField,
  operatorChoices,
  presenceOrOperator,
} from "../comparison";
import { operandCode } from "../operand";
import { defineTest, type Fault, invalid, isYes, required } from "../test-kind";
import { isInRange, rangeCode, rangeFaults, rangeFields, rangeSentence } from "../version-range";

const group = "This install";

function* needsListing(_test: unknown, { spec: { install } }: Context): Generator<Fault> {
  if (install.uninstaller && !install.listedIf) return;
  const message = "Setup finds an earlier install by its entry under Installed apps, which it does not always make.";
  yield { severity: "warning", code: "unlisted-product", message };
}

export const scope = defineTest({
  label: "Install scope",
  help: "For everyone or for one user",
  group,
  fields: {
    scope: choice({ label: "Scope" }, [
      { value: "machine", label: "everyone" },
      { value: "user", label: "the current user" },
    ]),
  },
  sentence: () => "The install [is|is not] for <scope>",
  code: (test) => (test.scope === "machine" ? pascal`IsAdminInstallMode` : pascal`(not IsAdminInstallMode)`),
  term: (test) => (test.scope === "machine" ? { parameter: "Check", name: "IsAdminInstallMode" } : undefined),
  holds: (test, trial) => trial.scope === test.scope,
});

export const upgrade = defineTest({
  label: "First install or upgrade",
  help: "Whether any version is installed",
  group,
  fields: {},
  sentence: () => "This is [an upgrade|a first install]",
  projectFaults: needsListing,
  code: () => pascal`SsInstalled_Exists`,
  holds: (_test, trial) => trial.installedVersion !== "",
});

export const installedVersion = defineTest({
  label: "Installed version",
  help: "One version or a range",
  group,
  fields: rangeFields,
  sentence: (test) => `The installed version ${rangeSentence(test)}`,
  faults: rangeFaults,
  projectFaults: needsListing,
  code: (test) => rangeCode(pascal`SsInstalled_Version`, test, operandCode),
  holds: (test, trial) => isInRange(trial.installedVersion, test, (source) => expandIn(trial, source)),
});

function earlierName({ component, name }: { component: string; name: string }, { spec }: Context): string {
  return component ? scriptName(spec.components, component) : name.trim().replaceAll("/", "\\");
}

export const installedComponent = defineTest({
  label: "Component installed earlier",
  help: "By the version on the PC",
  group,
  fields: {
    component: reference({ label: "Component" }, "components", "One that is gone"),
    name: text({ label: "Its name" }),
  },
  sentence: ({ component }) =>
    `Component <component>${component ? "" : " named <name>"} [was|was not] installed earlier`,
  faults: ({ component, name }) => required("component", component || name, "Choose a component, or give its name."),
  projectFaults: needsListing,
  code: (test, context) => pascal`SsInstalled_HasComponent(${earlierName(test, context)})`,
  holds(test, trial) {
    const name = earlierName(test, trial.context);
    return (
      trial.installedVersion !== "" && isYes(trial, `component ${name}`, `Component ${name} was installed earlier`)
    );
  },
});

export const silent = defineTest({
  label: "Silent mode",
  help: "/SILENT or /VERYSILENT",
  group,
  fields: {},
  sentence: () => "Setup [runs|does not run] silently",
  code: () => pascal`WizardSilent`,
  term: () => ({ parameter: "Check", name: "WizardSilent" }),
  holds: (_test, trial) => trial.silent,
});

export const portable = defineTest({
  label: "Portable install",
  help: 'With the recipe "Portable mode"',
  group,
  fields: {},
  sentence: () => "The install [is|is not] portable",
  code: () => pascal`SsPortable_IsOn`,
  holds: (_test, trial) => isYes(trial, "portable", "The install is portable"),
});

export const selfExtracting = defineTest({
  label: "Self-extracting",
  help: 'With the recipe "Self-extractor"',
  group,
  fields: {},
  sentence: () => "Setup [only runs|does not only run] a program",
  code: () => pascal`SsLauncher_IsOn`,
  holds: (_test, trial) => isYes(trial, "selfExtracting", "Setup only runs a program"),
});

function switchName(typed: string): string {
  return typed.trim().replace(/^\//, "");
}

export const commandLineSwitch = defineTest({
  label: "Command-line switch",
  help: "Such as /Portable or /Mode=server",
  group,
  fields: { name: text({ label: "Switch" }), operator: presenceOrOperator("is given"), operand: operandField },
  sentence: ({ operator }) => `Switch <name> ${comparisonSentence(operator)}`,
  choices: (field, { not }) =>
    field === "operator"
      ? [{ value: "exists", label: not ? "is not given" : "is given" }, ...operatorChoices(not)]
      : undefined,
  *faults(test) {
    const name = switchName(test.name);
    yield* required("name", name, "Give the switch's name.");
    if (/[^!-~]|["=]/.test(name)) {
      yield invalid("name", "A switch's name is one word in English letters, without quotes or a value.");
    }
    yield* comparisonFaults(test);
  },
  code({ name, operator, operand }) {
    const isGiven = pascal`SsSwitch_Has(${switchName(name)})`;
    if (operator === "exists") return isGiven;
    const subject = pascal`SsSwitch_Value(${switchName(name)})`;
    return pascal`(${isGiven} and ${OPERATORS[operator].code(subject, operandCode(operand))})`;
  },
  holds({ name, operator, operand }, trial) {
    const given = switchIn(trial, switchName(name));
    return given !== undefined && (operator === "exists" || OPERATORS[operator].holds(given, expandIn(trial, operand)));
  },
});
