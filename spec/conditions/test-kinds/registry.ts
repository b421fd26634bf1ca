import { choice, template, type ValuesOf } from "../../kinds/fields";
import { type Code, identifier, pascal } from "../../pascal/code";
import type { Trial } from "../../trial/trial";
import { expandIn } from "../../variables/expand";
import { askRegistry } from "../../variables/expand-arguments";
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

const group = "Files and registry";

const keyFields = {
  root: choice({ label: "Root" }, [
    { value: "HKLM", label: "HKLM" },
    { value: "HKCU", label: "HKCU" },
    { value: "HKA", label: "HKLM or HKCU, by scope" },
    { value: "HKCR", label: "HKCR" },
    { value: "HKU", label: "HKU" },
  ]),
  key: template({ label: "Key" }),
  view: choice({ label: "View" }, [
    { value: "default", label: "Setup's view" },
    { value: "32", label: "the 32-bit view" },
    { value: "64", label: "the 64-bit view" },
  ]),
};

type Key = ValuesOf<typeof keyFields>;

function* keyFaults({ key }: Key): Generator<Fault> {
  yield* required("key", key, "Give the key.");
  if (/^(computer\\)?(hk(lm|cu|cr|u|a)(32|64)?|hkey_\w+)(\\|$)/i.test(key)) {
    yield invalid("key", "The key starts with a root. Choose that in the box before it.");
  } else if (/^\\|\\\\/.test(key)) yield invalid("key", "The key has a backslash too many.");
}

function keyArguments({ root, view, key }: Key): Code {
  return pascal`${identifier(root)}, ${view === "default" ? 0 : Number(view)}, ${operandCode(key)}`;
}

function keyIn(trial: Trial, { root, view, key }: Key): string {
  const byScope = trial.scope === "machine" ? "HKLM" : "HKCU";
  return `${root === "HKA" ? byScope : root}${view === "default" ? "" : view}\\${expandIn(trial, key)}`;
}

function keyCode(test: Key): Code {
  return pascal`SsFact_HasKey(${keyArguments(test)})`;
}

export const registryKey = defineTest({
  label: "Registry key exists",
  help: "Before Setup changes anything",
  group,
  fields: keyFields,
  sentence: () => "Key <root> <key> in <view> [exists|does not exist]",
  faults: keyFaults,
  code: keyCode,
  facts: (test) => [keyCode(test)],
  holds: (test, trial) => isYes(trial, `key ${keyIn(trial, test)}`, `Key ${keyIn(trial, test)} exists`),
});

const valueFields = {
  ...keyFields,
  name: template({ label: "Value name", help: "(Default)" }),
  operator: presenceOrOperator("exists"),
  operand: operandField,
};

function valueCode(test: ValuesOf<typeof valueFields>): Code {
  const routine = test.operator === "exists" ? pascal`SsFact_HasValue` : pascal`SsFact_Value`;
  return pascal`${routine}(${keyArguments(test)}, ${operandCode(test.name)})`;
}

/** A value that is absent compares as empty. */
export const registryValue = defineTest({
  label: "Registry value",
  help: "Whether it exists, or what it holds",
  group,
  fields: valueFields,
  sentence: ({ operator }) => `Value <name> of <root> <key> in <view> ${comparisonSentence(operator)}`,
  choices: (field, { not }) =>
    field === "operator"
      ? [{ value: "exists", label: not ? "does not exist" : "exists" }, ...operatorChoices(not)]
      : undefined,
  faults: (test) => [...keyFaults(test), ...comparisonFaults(test)],
  code: (test) =>
    test.operator === "exists"
      ? valueCode(test)
      : OPERATORS[test.operator].code(valueCode(test), operandCode(test.operand)),
  facts: (test) => [valueCode(test)],
  holds(test, trial) {
    const data = askRegistry(trial, keyIn(trial, test), expandIn(trial, test.name));
    return test.operator === "exists"
      ? data !== ""
      : OPERATORS[test.operator].holds(data, expandIn(trial, test.operand));
  },
});
