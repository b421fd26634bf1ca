import { literalOf } from "./expressions";
import { integerLiteral } from "./literals";
import { Random } from "./random";
import { placesOf, type Scope } from "./scope";
import { statements } from "./statements";
import type { Routine, Type } from "./types";
import { BOOLEAN, CHAR, EXTENDED, type Field, heading, INTEGER, randomSignature, randomTypes, STRING } from "./types";

const OPERATORS: Partial<Record<Type["kind"], string[]>> = {
  integer: ["+", "-", "*", "and", "or", "xor", "shl", "shr"],
  real: ["+", "-", "*", "/"],
  string: ["+"],
  boolean: ["and", "or", "xor"],
};

const section = (keyword: string, lines: string[]): string[] =>
  lines.length > 0 ? [keyword, ...lines.map((line) => `  ${line}`)] : [];
const variables = (fields: Field[]): string[] =>
  section(
    "var",
    fields.map(({ name, type }) => `${name}: ${type.name};`),
  );

function constantValue(random: Random, type: Type): string {
  const operators = OPERATORS[type.kind];
  const literal = (): string => literalOf({ random }, type) ?? integerLiteral(random);
  if (operators && random.chance(50)) return `${literal()} ${random.pick(operators)} ${literal()}`;
  return `${["integer", "real"].includes(type.kind) && random.chance(30) ? "-" : ""}${literal()}`;
}

function routineLines(outer: Scope, routine: Routine): string[] {
  const { random, types } = outer;
  const locals = random.list(0, 7, (index) => ({ name: `v${index}`, type: random.pick(types) }));
  const near = [
    ...routine.parameters.flatMap((each) => placesOf(random, each, each.mode === "const ")),
    ...locals.flatMap((each) => placesOf(random, each)),
    ...(routine.result ? placesOf(random, { name: "Result", type: routine.result }) : []),
  ];
  const labels: string[] = [];
  const body = statements({ ...outer, near, labels }, 3, 9);
  const labelLines = labels.length > 0 ? [`label ${labels.join(", ")};`] : [];
  return ["", `${heading(routine.name, routine)};`, ...variables(locals), ...labelLines, "begin", ...body, "end;"];
}

function importLine(random: Random, routine: Routine): string {
  const convention = random.pick(["", " stdcall", " cdecl", " pascal", " register"]);
  const options = convention && random.pick(["", " delayload", " setuponly", " delayload uninstallonly"]);
  return `${heading(routine.name, routine)}; external '${routine.name}W@library.dll${convention}${options}';`;
}

/** A [Code] section that is valid, though running it would make no sense. */
export function randomProgram(seed: number): string {
  const random = new Random(seed);
  const { types, declarations } = randomTypes(random);
  const constants = random.list(6, 12, (index) => ({
    name: `C${index}`,
    type: random.pick([INTEGER, INTEGER, EXTENDED, STRING, CHAR, BOOLEAN]),
  }));
  const globals = random.shuffle(types).map((type) => ({ name: `g${type.name}`, type }));
  const openArrays = [INTEGER, STRING].map(
    (element): Type => ({ kind: "array", name: `array of ${element.name}`, element }),
  );
  const signatures = [
    ...types.flatMap((type) => (type.kind === "routine" ? [type.signature] : [])),
    ...random.list(7, 10, () => randomSignature(random, types)),
    ...openArrays.map((type) => ({ parameters: [{ name: "Items", type, mode: "const " as const }], result: INTEGER })),
  ];
  const routines = random.shuffle(signatures).map((signature, index) => ({ ...signature, name: `Routine${index}` }));
  const imports = random.list(1, 3, (index) => ({ ...randomSignature(random, types), name: `Imported${index}` }));
  const scope: Scope = {
    random,
    types,
    constants,
    routines: [...routines, ...imports],
    globals: globals.flatMap((each) => placesOf(random, each)),
    near: [],
    labels: [],
    isInLoop: false,
    isInWith: false,
  };
  return [
    "[Code]",
    ...section(
      "const",
      constants.map(({ name, type }) => `${name} = ${constantValue(random, type)};`),
    ),
    ...section("type", declarations),
    ...variables(globals),
    ...imports.map((routine) => importLine(random, routine)),
    ...routines.map((routine) => `${heading(routine.name, routine)}; forward;`),
    ...random.shuffle(routines).flatMap((routine) => routineLines(scope, routine)),
    "",
  ].join("\n");
}
