import type { FieldSymbol, PropertySymbol, RoutineSymbol, Signature } from "./symbols";

export type IntegerKind = "u8" | "s8" | "u16" | "s16" | "u32" | "s32" | "s64";
type RealKind = "single" | "double" | "extended" | "currency";
type TextKind = "ansiChar" | "wideChar" | "ansiString" | "wideString" | "unicodeString" | "pChar";
export type SimpleKind = IntegerKind | RealKind | TextKind | "variant" | "hookedVariant" | "pointer" | "typeValue";

/**
 * What has no type in the engine: a call without a result, `nil`, `@Routine`, a parameter that takes anything, and
 * whatever has an error. The last fits everywhere, so that one mistake gives one problem.
 */
export type PseudoKind = "void" | "nil" | "address" | "untyped" | "unknown";

/** The maps are by upper-case name, and leave out what is inherited. Methods include the constructors. */
export type ClassMembers = {
  methods: ReadonlyMap<string, RoutineSymbol>;
  properties: ReadonlyMap<string, PropertySymbol>;
  defaultProperty?: PropertySymbol;
};

export type TypeShape =
  | { kind: SimpleKind | PseudoKind }
  | { kind: "enum"; high: number }
  | { kind: "set"; element: PascalType }
  | { kind: "array"; element: PascalType }
  | { kind: "staticArray"; element: PascalType; low: number; length: number }
  | { kind: "record"; fields: readonly FieldSymbol[]; fieldsByName: ReadonlyMap<string, FieldSymbol> }
  | { kind: "procedure"; signature: Signature }
  | { kind: "class"; parent?: ClassType; isAbstract: boolean; members: () => ClassMembers }
  | {
      kind: "interface";
      parent?: InterfaceType;
      guid: string;
      methods: ReadonlyMap<string, RoutineSymbol>;
      slotCount: number;
    };

type Common = { name: string; exported: boolean; depth: number };

/**
 * Types are compared by identity, and an alias is the very type that it names. The name is empty for a type written in
 * place. The engine finds an exported type by its name. `depth` counts the types nested in it.
 */
export type PascalType = Common & TypeShape;

export type TypeOfKind<Kind> = Extract<PascalType, { kind: Kind }>;
export type ClassType = Common & Extract<TypeShape, { kind: "class" }>;
export type InterfaceType = Common & Extract<TypeShape, { kind: "interface" }>;

const kindTest = (...kinds: PascalType["kind"][]): ((type: PascalType) => boolean) => {
  const members = new Set(kinds);
  return (type) => members.has(type.kind);
};

export const isInteger = kindTest("u8", "s8", "u16", "s16", "u32", "s32", "s64");
export const isReal = kindTest("single", "double", "extended", "currency");
export const isChar = kindTest("ansiChar", "wideChar");
export const isString = kindTest("ansiString", "wideString", "unicodeString");
export const isVariant = kindTest("variant", "hookedVariant");
export const isPseudo = kindTest("void", "nil", "address", "untyped", "unknown");
export const isNumber = (type: PascalType): boolean => isInteger(type) || isReal(type);
export const isText = (type: PascalType): boolean => isString(type) || isChar(type);

/** The types that must be in the bytecode before this one, in their order. */
export function partsOf(type: TypeShape): readonly PascalType[] {
  switch (type.kind) {
    case "set":
    case "array":
    case "staticArray":
      return [type.element];
    case "record":
      return type.fields.map((field) => field.type);
    case "procedure":
      return [type.signature.result, ...type.signature.parameters.map((parameter) => parameter.type)];
    default:
      return [];
  }
}

export function createType<Shape extends TypeShape>(name: string, shape: Shape, exported = false): Common & Shape {
  const inner = shape.kind === "interface" && shape.parent ? [shape.parent] : partsOf(shape);
  return { name, exported, depth: inner.reduce((depth, part) => Math.max(depth, part.depth + 1), 0), ...shape };
}

/** A class or interface, and then its ancestors. */
export function lineage<Type extends { parent?: Type }>(type: Type): Type[] {
  const line: Type[] = [];
  for (let next: Type | undefined = type; next; next = next.parent) line.push(next);
  return line;
}
