import { createType, type PascalType, type PseudoKind, type SimpleKind } from "./types";

const simple = (name: string, kind: SimpleKind | PseudoKind): PascalType => createType(name, { kind });

export const VOID = simple("no value", "void");
export const NIL = simple("nil", "nil");
export const ADDRESS = simple("the address of a routine", "address");
export const UNTYPED = simple("", "untyped");
export const UNKNOWN = simple("?", "unknown");

export const BOOLEAN = createType("Boolean", { kind: "enum", high: 1 }, true);
export const INTEGER = simple("LongInt", "s32");
export const CARDINAL = simple("LongWord", "u32");
export const INT64 = simple("Int64", "s64");
export const EXTENDED = simple("Extended", "extended");
export const ANSI_CHAR = simple("AnsiChar", "ansiChar");
export const CHAR = simple("Char", "wideChar");
export const ANSI_STRING = simple("AnsiString", "ansiString");
export const STRING = simple("String", "unicodeString");
/** The type of quoted text. It is not the same type as String, which matters for `var` parameters. */
export const UNICODE_STRING = simple("UnicodeString", "unicodeString");
/** A parameter of this type takes on the type of its argument. */
export const ANY_STRING = simple("AnyString", "ansiString");
export const POINTER = simple("___Pointer", "pointer");
const VARIANT = simple("Variant", "variant");
export const ANY_METHOD = createType(
  "AnyMethod",
  { kind: "procedure", signature: { parameters: [], result: VOID } },
  true,
);

/** The type of a list such as `[1, 2]`, until its use makes it a set or another array. */
export const VARIANT_ARRAY = createType("TVariantArray", { kind: "array", element: VARIANT });
export const OPEN_VARIANT_ARRAY = createType("!OpenArrayOfVariant", { kind: "array", element: VARIANT }, true);
/** The type of an element of a Variant has its own entry in the bytecode. */
export const VARIANT_ELEMENT = simple("", "variant");
/** The type of a type's name where that is used as a value, as after `is`. */
export const TYPE_VALUE = simple("", "typeValue");

const WINDOWS_BOOLEANS = Object.entries({ ByteBool: 0xff, WordBool: 0xffff, LongBool: 0x7fffffff }).map(
  ([name, high]) => createType(name, { kind: "enum", high }),
);

/** Every program's table of types starts with these, in this order. */
export const LEADING_TYPES: readonly PascalType[] = [
  POINTER,
  simple("!NotificationVariant", "hookedVariant"),
  VARIANT,
  simple("PAnsiChar", "pChar"),
  simple("Currency", "currency"),
  EXTENDED,
  simple("Double", "double"),
  simple("Single", "single"),
  INT64,
  simple("tbtString", "ansiString"),
  CARDINAL,
  INTEGER,
  simple("SmallInt", "s16"),
  simple("Word", "u16"),
  simple("ShortInt", "s8"),
  ANY_METHOD,
  ANY_STRING,
  simple("NativeString", "unicodeString"),
  STRING,
  ANSI_STRING,
  UNICODE_STRING,
  simple("WideString", "wideString"),
  simple("WideChar", "wideChar"),
  CHAR,
  ANSI_CHAR,
  ...WINDOWS_BOOLEANS,
  BOOLEAN,
  simple("Byte", "u8"),
];

const UNKNOWN_INTERFACE = {
  kind: "interface",
  guid: "{00000000-0000-0000-C000-000000000046}",
  methods: new Map(),
  slotCount: 3,
} as const;
const I_UNKNOWN = createType("IUnknown", UNKNOWN_INTERFACE);
export const I_DISPATCH = createType(
  "IDispatch",
  { ...UNKNOWN_INTERFACE, parent: I_UNKNOWN, guid: "{00020400-0000-0000-C000-000000000046}", slotCount: 7 },
  true,
);
export const BASE_INTERFACES: readonly PascalType[] = [
  I_UNKNOWN,
  createType("IInterface", UNKNOWN_INTERFACE),
  I_DISPATCH,
];

export function isBoolean(type: PascalType): boolean {
  return type === BOOLEAN || (type.kind === "enum" && WINDOWS_BOOLEANS.includes(type));
}
