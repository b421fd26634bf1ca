import { MAX_NESTING } from "../../limits";
import type { Range } from "../findings";
import { LEADING_TYPES, POINTER, UNKNOWN, UNTYPED, VOID } from "../model/base-types";
import { describeType } from "../model/describe";
import {
  type Constant,
  type FieldSymbol,
  fourBytes,
  type Parameter,
  type RoutineSymbol,
  type Signature,
  signatureFlags,
} from "../model/symbols";
import { createType, isInteger, lineage, type PascalType, type TypeShape } from "../model/types";
import type { Expression, Name, SignatureSyntax, TypeSyntax } from "../parse/syntax";

/** What types are built against: the script's declarations so far, or the library's. */
export type TypeScope = {
  isLibrary: boolean;
  findType(name: Name): PascalType;
  evaluate(expression: Expression): Constant;
  addEnumMember(name: Name, type: PascalType, value: bigint): void;
  /** The type that an `array of` this element stands for when it is written in place. */
  existingArray(element: PascalType): PascalType | undefined;
  /** The one type of this name. */
  openArray(type: PascalType): PascalType;
  created?(type: PascalType): void;
  error(code: string, range: Range, message: string): void;
};

type SyntaxOfKind<Kind> = Extract<TypeSyntax, { kind: Kind }>;

const MAX_ARRAY_LENGTH = 2 ** 29 - 1;
const STDCALL = "\x03";

export function resolveType(scope: TypeScope, syntax: TypeSyntax, name = ""): PascalType {
  const create = (shape: TypeShape | undefined): PascalType => {
    if (!shape) return UNKNOWN;
    const type = createType(name, shape, scope.isLibrary && name !== "");
    if (type.depth <= MAX_NESTING) {
      scope.created?.(type);
      return type;
    }
    scope.error("nesting-too-deep", syntax, `This type is nested more than ${MAX_NESTING} levels deep.`);
    return UNKNOWN;
  };
  switch (syntax.kind) {
    case "named":
      return scope.findType(syntax.name);
    case "enum": {
      const type = create({ kind: "enum", high: syntax.members.length - 1 });
      for (const [index, member] of syntax.members.entries()) scope.addEnumMember(member, type, BigInt(index));
      return type;
    }
    case "set":
      return create(setShape(scope, syntax));
    case "array": {
      if (syntax.bounds) return create(staticArrayShape(scope, syntax.bounds, syntax.element));
      const element = resolveType(scope, syntax.element);
      if (element === UNKNOWN) return UNKNOWN;
      return (name ? undefined : scope.existingArray(element)) ?? create({ kind: "array", element });
    }
    case "record":
      return create(recordShape(scope, syntax));
    case "procedure":
      return create({ kind: "procedure", signature: resolveSignature(scope, syntax.signature) });
    case "interface":
      return interfaceType(scope, syntax, create);
    case "openArray":
      return openArray(scope, syntax.element);
    case "untyped":
      return UNTYPED;
    case "missing":
      return UNKNOWN;
  }
}

/** `resolved` sees each type before the next one is read. */
export function resolveSignature(
  scope: TypeScope,
  syntax: SignatureSyntax & { damaged?: boolean },
  resolved?: (type: PascalType) => void,
): Signature {
  const resolve = (written: TypeSyntax): PascalType => {
    const type = resolveType(scope, written);
    resolved?.(type);
    return type;
  };
  const parameters = syntax.parameters.flatMap(({ names, mode, type: written }) => {
    const type = resolve(written);
    return names.map(
      (name): Parameter => ({ kind: "variable", storage: "parameter", mode, type, ...named(scope, name) }),
    );
  });
  return { parameters, result: syntax.result ? resolve(syntax.result) : VOID, damaged: syntax.damaged };
}

function named(scope: TypeScope, { text, start, end }: Name): { name: string; declaredAt?: Range } {
  return { name: text, declaredAt: scope.isLibrary ? undefined : { start, end } };
}

function setShape(scope: TypeScope, syntax: SyntaxOfKind<"set">): TypeShape | undefined {
  const element = scope.findType(syntax.element);
  if (element.kind === "enum" || element.kind === "u8" || element.kind === "ansiChar") return { kind: "set", element };
  if (element !== UNKNOWN) {
    const message = `A set holds Byte, AnsiChar or the members of an enumeration, not ${describeType(element)}.`;
    scope.error("type-mismatch", syntax.element, message);
  }
  return undefined;
}

function staticArrayShape(
  scope: TypeScope,
  bounds: { low: Expression; high: Expression },
  element: TypeSyntax,
): TypeShape | undefined {
  const [low, high] = [bounds.low, bounds.high].map((bound) => {
    const { type, value } = scope.evaluate(bound);
    if (isInteger(type) && typeof value === "bigint") return Number(BigInt.asIntN(32, value));
    if (type !== UNKNOWN) scope.error("type-mismatch", bound, "The bounds of an array are whole numbers.");
    return undefined;
  });
  if (low === undefined || high === undefined) return undefined;
  const length = (high - low + 1) | 0;
  if (length >= 0 && length <= MAX_ARRAY_LENGTH) {
    return { kind: "staticArray", low, length, element: resolveType(scope, element) };
  }
  const message = `The bounds must rise, and allow at most ${MAX_ARRAY_LENGTH} elements.`;
  scope.error("invalid-array-bounds", { start: bounds.low.start, end: bounds.high.end }, message);
  return undefined;
}

function recordShape(scope: TypeScope, syntax: SyntaxOfKind<"record">): TypeShape {
  const fields: FieldSymbol[] = [];
  const fieldsByName = new Map<string, FieldSymbol>();
  for (const group of syntax.fields) {
    for (const name of group.names.filter(({ key }) => fieldsByName.has(key))) {
      scope.error("duplicate-identifier", name, `The record already has a field "${name.text}".`);
    }
    const type = resolveType(scope, group.type);
    for (const name of group.names) {
      const field: FieldSymbol = { kind: "field", type, index: fields.length, ...named(scope, name) };
      fields.push(field);
      if (!fieldsByName.has(name.key)) fieldsByName.set(name.key, field);
    }
  }
  return { kind: "record", fields, fieldsByName };
}

function interfaceType(
  scope: TypeScope,
  syntax: SyntaxOfKind<"interface">,
  create: (shape: TypeShape) => PascalType,
): PascalType {
  const parent = scope.findType(syntax.parent);
  if (parent.kind !== "interface") {
    if (parent !== UNKNOWN) scope.error("type-mismatch", syntax.parent, `${syntax.parent.text} is no interface.`);
    return UNKNOWN;
  }
  const guid = syntax.guid.text.slice(1, -1);
  if (!/^\{[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\}$/i.test(guid)) {
    scope.error("invalid-guid", syntax.guid, "A GUID looks like '{00000000-0000-0000-C000-000000000046}'.");
  }
  const methods = new Map<string, RoutineSymbol>();
  const owner = create({
    kind: "interface",
    parent,
    guid,
    methods,
    slotCount: parent.slotCount + syntax.methods.length,
  });
  // Its methods can take and return the interface itself.
  const inner: TypeScope = {
    ...scope,
    findType: (name) => (name.key === owner.name.toUpperCase() ? owner : scope.findType(name)),
  };
  for (const [index, heading] of syntax.methods.entries()) {
    const signature = resolveSignature(inner, heading);
    const binding = `intf:.${fourBytes(parent.slotCount + index)}${STDCALL}${signatureFlags(signature)}`;
    methods.set(heading.name.key, {
      kind: "routine",
      origin: "method",
      signature,
      owner,
      binding,
      ...named(scope, heading.name),
    });
  }
  return owner;
}

/** By the kind of element: the end of the array's name, and the element that it really gets. */
const OPEN_ARRAYS: Partial<Record<PascalType["kind"], [suffix: string, element: string]>> = {
  u8: ["U8", "Byte"],
  s8: ["S8", "ShortInt"],
  u16: ["U16", "SmallInt"],
  s16: ["S16", "Word"],
  u32: ["U32", "LongWord"],
  s32: ["S32", "LongInt"],
  s64: ["S64", "Int64"],
  single: ["Single", "Single"],
  double: ["Double", "Double"],
  extended: ["Extended", "Extended"],
  ansiString: ["String", "String"],
  pChar: ["PChar", "PAnsiChar"],
  variant: ["Variant", "Variant"],
  ansiChar: ["Char", "Char"],
  wideChar: ["WideChar", "WideChar"],
  wideString: ["WideString", "WideString"],
  unicodeString: ["UnicodeString", "UnicodeString"],
};

function openArray(scope: TypeScope, name: Name | undefined): PascalType {
  const create = (suffix: string, element: PascalType): PascalType =>
    scope.openArray(createType(`!OpenArrayOf${suffix}`, { kind: "array", element }, true));
  if (!name) return create("Const", POINTER);
  const written = scope.findType(name);
  if (written.kind === "record" || written.kind === "enum") return create(`${written.kind}_${name.key}`, written);
  if (written.kind === "class") return create("TObject", lineage(written).at(-1) ?? written);
  const [suffix, elementName] = OPEN_ARRAYS[written.kind] ?? [];
  const element = LEADING_TYPES.find((type) => type.name === elementName);
  if (suffix && element) return create(suffix, element);
  if (written !== UNKNOWN) scope.error("type-mismatch", name, `A method cannot take an open array of ${name.text}.`);
  return UNKNOWN;
}
