import { configurationOf } from "../../configurations/choose";
import { functionCall, reference } from "../../kinds/fields";
import type { Context } from "../../kinds/kind";
import { pascal } from "../../pascal/code";
import { type Argument, authorFunctions, callCode, parseCall } from "../function-call";
import { defineTest, invalid, required } from "../test-kind";

const group = "Advanced";

function isBuilt(id: string, { spec }: Context): boolean {
  return configurationOf(spec)?.id === id;
}

export const configuration = defineTest({
  label: "Build configuration",
  help: "Decided when you build",
  group,
  fields: { configuration: reference({ label: "Configuration" }, "configurations", "Choose one") },
  sentence: () => "The build configuration [is|is not] <configuration>",
  faults: (test) => required("configuration", test.configuration, "Choose a build configuration."),
  code: (test, context) => pascal`${isBuilt(test.configuration, context)}`,
  holds: (test, trial) => isBuilt(test.configuration, trial.context),
  fold: (test, build) => test.configuration === build.configuration,
});

function fits(value: Argument | undefined, type: string): boolean {
  if (/string$/i.test(type)) return typeof value === "string";
  if (/^(integer|longint|cardinal|word|byte|int64)$/i.test(type)) return typeof value === "number";
  return !/^boolean$/i.test(type) || typeof value === "boolean";
}

export const authorFunction = defineTest({
  label: "Your own function",
  help: "Written in Pascal Script",
  group,
  fields: { call: functionCall({ label: "Function" }, "check") },
  sentence: () => "Function <call> returns [True|False]",
  faults: ({ call }) =>
    call.trim() === "" || parseCall(call)
      ? required("call", call, "Give the function's name.")
      : [invalid("call", "Write a name, with any texts, numbers, True or False in brackets: HasLicense('pro', 2).")],
  *projectFaults({ call }, { spec }) {
    const { name, values = [] } = parseCall(call) ?? {};
    if (!name) return;
    const types = authorFunctions(spec).find((each) => each.name.toLowerCase() === name.toLowerCase())?.parameterTypes;
    if (!types) {
      const message = `Your code has no function ${name} that returns a Boolean.`;
      yield { severity: "error", code: "unknown-function", message, field: "call" };
    } else if (types.length !== values.length || !types.every((type, index) => fits(values[index], type))) {
      yield invalid("call", `${name} takes ${types.length > 0 ? `(${types.join(", ")})` : "no arguments"}.`);
    }
  },
  code: ({ call }) => callCode(call) ?? pascal`False`,
  holds: ({ call }, trial) =>
    trial.ask({ key: `code ${call.trim()}`, label: `${call.trim()} returns True`, answer: "yes-no", code: true }) !==
    "",
});

/** What is left of a condition that the build has decided. The builder does not offer it. */
export const always = defineTest({
  label: "Always",
  fields: {},
  sentence: () => "[Always|Never]",
  code: () => pascal`True`,
  holds: () => true,
  fold: () => true,
});
