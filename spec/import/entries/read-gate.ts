import { allOf, type Condition, type Test } from "../../conditions/condition";
import { parseCall } from "../../conditions/function-call";
import type { Fields, Values } from "../../kinds/fields";
import { scriptName } from "../../options/script-name";
import type { Spec } from "../../schema";
import { STEPS } from "../../written/entry-tables";
import { readExpression } from "./read-expression";
import type { WrittenLine } from "./written-line";

/** The engine's own functions for which there is a test. */
const ENGINE_TESTS = new Map<string, Values & { type: string }>([
  ["iswin64", { type: "architecture", architecture: "64bit" }],
  ["isx86os", { type: "architecture", architecture: "x86" }],
  ["isx64os", { type: "architecture", architecture: "x64" }],
  ["isarm64", { type: "architecture", architecture: "arm64" }],
  ["isx64compatible", { type: "architecture", architecture: "x64compatible" }],
  ["isadmininstallmode", { type: "scope", scope: "machine" }],
  ["wizardsilent", { type: "silent" }],
]);

function checkTest(call: string): Test | undefined {
  const known = ENGINE_TESTS.get(call.toLowerCase());
  if (known) return { ...known, not: false };
  return parseCall(call) && { type: "function", not: false, call };
}

function optionTest(type: "component" | "task", operand: string, spec: Spec): Test | undefined {
  const [options, name] = [spec[`${type}s`], operand.toLowerCase().replaceAll("/", "\\")];
  const [option, twin] = options.filter(({ id }) => scriptName(options, id) === name);
  // A name that two have means either of them, which a test cannot say.
  return option && !twin ? { type, not: false, [type]: option.id } : undefined;
}

function languageTest(operand: string, { languages }: Spec): Test | undefined {
  const language = languages.find((each) => (each.scriptName || each.name).toLowerCase() === operand.toLowerCase());
  return language && { type: "language", not: false, language: language.id };
}

/** The fields that say when Setup acts on a line and what it calls, as far as the kind has them. */
export function readGate(line: WrittenLine, fields: Fields, spec: Spec): Values {
  const read = (name: string, testOf: (operand: string) => Test | undefined): Condition | null =>
    readExpression(line.fixed(name), name !== "Check", testOf) ?? null;
  const components = read("Components", (name) => optionTest("component", name, spec));
  const others = [
    read("Tasks", (name) => optionTest("task", name, spec)),
    read("Languages", (name) => languageTest(name, spec)),
    read("Check", checkTest),
  ];
  const component = components?.type === "component" && !components.not ? String(components.component) : "";
  const steps = Object.entries(STEPS).map(([name, field]) => [field, line.fixed(name).trim()]);
  const values = {
    component,
    condition: allOf(component ? null : components, ...others),
    ...Object.fromEntries(steps),
  };
  return Object.fromEntries(Object.entries<Values[string]>(values).filter(([name]) => name in fields));
}
