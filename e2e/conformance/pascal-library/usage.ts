// Writes Pascal that uses entries of the script API. It is compiled and never run, so values do not matter.
import { declaredName, type ScriptClass, type ScriptProperty } from "@/compiler/engine/script-api";

/** Arguments for the types of which no variable can be declared. */
const FIXED_ARGUMENTS: Record<string, string> = {
  "array of const": "[1, 'two', v_string, v_boolean]",
  "array of string": "['one', v_string]",
  anymethod: "@Callback",
};

/** Each type has one variable, which `program` declares. */
export const variableOf = (type: string): string => `v_${type.toLowerCase()}`;

const argumentOf = (type: string): string =>
  FIXED_ARGUMENTS[type.toLowerCase()] ?? variableOf(type.replace(/^AnyString$/i, "string"));

export function callOf(declaration: string, receiver = ""): string {
  const [, kind, parameters, result] = /^(\w+) \w+(?:\((.*)\))?(?:: (\w+))?/.exec(declaration) ?? [];
  const values = (parameters?.split("; ") ?? []).flatMap((group) => {
    const [names = "", type = ""] = group.split(": ");
    return names.split(", ").map(() => argumentOf(type));
  });
  const call = `${declaredName(declaration)}${values.length > 0 ? `(${values.join(", ")})` : ""}`;
  if (kind === "constructor") return `${variableOf(receiver)} := ${receiver}.${call}`;
  return `${result ? `${argumentOf(result)} := ` : ""}${receiver && `${variableOf(receiver)}.`}${call}`;
}

function accessesOf(property: ScriptProperty, receiver: string, path: string): string[] {
  const { type, indexTypes, canRead, canWrite } = property;
  const place = `${variableOf(receiver)}${path}${indexTypes.length > 0 ? `[${indexTypes.map(variableOf)}]` : ""}`;
  return [
    ...(canRead ? [`${variableOf(type)} := ${place}`] : []),
    ...(canWrite ? [`${place} := ${variableOf(type)}`] : []),
  ];
}

/** Every use of the members that a class has or inherits. `lineage` starts with the class itself. */
export function memberUses(lineage: ScriptClass[]): string[] {
  const receiver = lineage[0]?.name ?? "";
  const seen = new Set<string>();
  const isVisible = (name: string): boolean => !seen.has(name.toLowerCase()) && Boolean(seen.add(name.toLowerCase()));
  return lineage.flatMap(({ methods, properties, defaultProperty }) => [
    ...methods.filter((method) => isVisible(declaredName(method))).map((method) => callOf(method, receiver)),
    ...properties.filter(({ name }) => isVisible(name)).flatMap((each) => accessesOf(each, receiver, `.${each.name}`)),
    ...properties.filter(({ name }) => name === defaultProperty).flatMap((each) => accessesOf(each, receiver, "")),
  ]);
}

/** Uses a type with every member of an enumeration or field of a record, so that their order shows in the bytes. */
export function typeUses(name: string, definition: string): string[] {
  const variable = variableOf(name);
  const members = definition.startsWith("(") ? (definition.match(/\w+/g) ?? []) : [];
  const fields = definition.startsWith("record") ? (definition.match(/\w+(?=[,:])/g) ?? []) : [];
  return [
    `${variable} := ${variable}`,
    ...members.map((member) => `${variable} := ${member}`),
    ...fields.map((field) => `v_longint := SizeOf(${variable}.${field})`),
    ...(isProcedural(definition) ? [`${variable} := @Like${name}`, callOf(named(definition, variable))] : []),
  ];
}

export const isProcedural = (definition: string): boolean => /^(procedure|function)\b/.test(definition);

export const named = (definition: string, name: string): string => definition.replace(/^\w+/, `$& ${name}`);

export function program(statements: string[], routines: string[] = []): string {
  const body = statements.map((statement) => `  ${statement};\n`).join("");
  const variables = [...new Set(body.match(/\bv_\w+/g))].map((name) => `var ${name}: ${name.slice(2)};\n`);
  const empty = ["procedure Callback", ...routines].map((heading) => `${heading};\nbegin\nend;\n`);
  return `[Code]\n${variables.join("")}${empty.join("")}procedure UseAll;\nbegin\n${body}end;\n`;
}
