import type { Random } from "./random";

export type Field = { name: string; type: Type };
export type Parameter = Field & { mode: "" | "const " | "var " | "out " };
export type Signature = { parameters: Parameter[]; result?: Type };
export type Routine = Signature & { name: string };
export type Enumeration = { kind: "enum"; name: string; members: string[] };
export type SetType = { kind: "set"; name: string; element: Type };
export type Type =
  | { kind: "integer" | "real" | "boolean" | "char" | "string" | "variant" | "class" | "other"; name: string }
  | Enumeration
  | SetType
  | { kind: "interface"; name: string; methods: Routine[] }
  | { kind: "record"; name: string; fields: Field[] }
  | { kind: "array"; name: string; element: Type; bounds?: [number, number] }
  | { kind: "routine"; name: string; signature: Signature };

export const INTEGER: Type = { kind: "integer", name: "Integer" };
const BYTE: Type = { kind: "integer", name: "Byte" };
export const EXTENDED: Type = { kind: "real", name: "Extended" };
export const BOOLEAN: Type = { kind: "boolean", name: "Boolean" };
export const CHAR: Type = { kind: "char", name: "Char" };
export const STRING: Type = { kind: "string", name: "String" };
export const VARIANT: Type = { kind: "variant", name: "Variant" };
export const LIST: Type = { kind: "class", name: "TStringList" };
export const LABEL: Type = { kind: "class", name: "TNewStaticText" };
export const OBJECT: Type = { kind: "class", name: "TObject" };

export const INTEGER_NAMES = ["ShortInt", "Word", "SmallInt", "LongInt", "LongWord", "Cardinal", "Int64", "DWORD"];
const BUILT_IN: Type[] = [
  ...[INTEGER, BYTE, EXTENDED, BOOLEAN, CHAR, STRING, VARIANT, LIST, LABEL, OBJECT],
  ...INTEGER_NAMES.map((name): Type => ({ kind: "integer", name })),
  ...["Single", "Double", "Currency"].map((name): Type => ({ kind: "real", name })),
  ...["AnsiChar", "WideChar"].map((name): Type => ({ kind: "char", name })),
  ...["AnsiString", "WideString", "UnicodeString"].map((name): Type => ({ kind: "string", name })),
  ...["BOOL", "WordBool", "PAnsiChar", "IUnknown", "IDispatch"].map((name): Type => ({ kind: "other", name })),
];

export function randomSignature(random: Random, types: Type[]): Signature {
  const parameters = random.list(0, 4, (index): Parameter => {
    const mode = random.pick(["", "", "const ", "var ", "out "] as const);
    return { name: `p${index}`, mode, type: random.pick(types) };
  });
  return { parameters, result: random.chance(65) ? random.pick([INTEGER, STRING, BOOLEAN, ...types]) : undefined };
}

export function heading(name: string, { parameters, result }: Signature): string {
  const list = parameters.map((each) => `${each.mode}${each.name}: ${each.type.name}`).join("; ");
  return `${result ? "function" : "procedure"} ${name}${list && `(${list})`}${result ? `: ${result.name}` : ""}`;
}

/** The types of one program, and the lines of its `type` section. */
export function randomTypes(random: Random): { types: Type[]; declarations: string[] } {
  const types = [...BUILT_IN];
  const declarations: string[] = [];
  function declare<T extends Type>(type: T, definition: string): T {
    types.push(type);
    declarations.push(`${type.name} = ${definition};`);
    return type;
  }
  const part = (): Type => random.pick(random.chance(40) ? types.slice(-4) : types);

  const makers: ((name: string) => void)[] = [
    (name) => {
      const members = random.list(2, random.pick([3, 9, 40]), (index) => `${name}m${index}`);
      const element = declare({ kind: "enum", name, members }, `(${members.join(", ")})`);
      declare({ kind: "set", name: `${name}Set`, element }, `set of ${name}`);
    },
    (name) => declare({ kind: "set", name, element: BYTE }, "set of Byte"),
    (name) => {
      const methods = random.list(1, 3, (index) => ({ ...randomSignature(random, BUILT_IN), name: `Method${index}` }));
      const body = methods.map((each) => `${heading(each.name, each)};`);
      const guid = `'{${random.between(10_000_000, 99_999_999)}-0000-4000-C000-0000000000AB}'`;
      const parent = random.pick(["IUnknown", "IDispatch"]);
      declare({ kind: "interface", name, methods }, `interface(${parent}) ${guid} ${body.join(" ")} end`);
    },
    (name) => {
      const fields = random.list(1, 4, (index) => ({ name: `${name}f${index}`, type: part() }));
      const body = fields.map((field) => `${field.name}: ${field.type.name}`).join("; ");
      declare({ kind: "record", name, fields }, `record ${body}; end`);
    },
    (name) => {
      const element = part();
      declare({ kind: "array", name, element }, `array of ${element.name}`);
    },
    (name) => {
      const element = part();
      const low = random.pick([0, 0, 1, 5, -3]);
      const high = low + random.between(3, 9);
      declare({ kind: "array", name, element, bounds: [low, high] }, `array[${low}..${high}] of ${element.name}`);
    },
    (name) => {
      const element = part();
      const row: Type = { kind: "array", name: `array of ${element.name}`, element };
      declare({ kind: "array", name, element: row }, `array of ${row.name}`);
    },
    (name) => {
      const signature = randomSignature(random, BUILT_IN);
      declare({ kind: "routine", name, signature }, heading("", signature));
    },
    (name) => {
      const original = random.pick(BUILT_IN.filter(({ kind }) => ["integer", "real", "string"].includes(kind)));
      declare({ ...original, name }, original.name);
    },
  ];
  for (const [index, make] of random.shuffle([...makers, ...random.list(2, 6, () => random.pick(makers))]).entries())
    make(`T${index}`);
  return { types, declarations };
}
