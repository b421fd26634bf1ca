import { guidBytes } from "../../engine/guid";
import { isByReference, type RoutineSymbol, signatureFlags } from "../model/symbols";
import type { PascalType } from "../model/types";
import type { Bytes } from "./bytes";
import type { Numbering } from "./numbering";
import { enumBytes, setBits, writeConstant } from "./operands";

const TYPE_CODES: Partial<Record<PascalType["kind"], number>> = {
  u8: 1,
  s8: 2,
  u16: 3,
  s16: 4,
  u32: 5,
  typeValue: 5,
  hookedVariant: 5,
  s32: 6,
  single: 7,
  double: 8,
  extended: 9,
  ansiString: 10,
  record: 11,
  array: 12,
  pointer: 13,
  pChar: 14,
  variant: 16,
  s64: 17,
  ansiChar: 18,
  wideString: 19,
  wideChar: 20,
  procedure: 21,
  staticArray: 22,
  set: 23,
  currency: 24,
  class: 25,
  interface: 26,
  unicodeString: 28,
};
const ENUM_KINDS = { 1: "u8", 2: "u16", 4: "u32" } as const;
const EXPORTED_TYPE = 0x80;
const ROUTINE_FLAGS = { imported: 1, named: 2, hasAttributes: 4 };

export function writeType(out: Bytes, type: PascalType, numbering: Numbering): void {
  const name = type.name.toUpperCase();
  const code = TYPE_CODES[type.kind === "enum" ? ENUM_KINDS[enumBytes(type)] : type.kind];
  if (code === undefined) throw new Error(`The engine has no type for ${type.kind}.`);
  out.byte(code | (type.exported ? EXPORTED_TYPE : 0));
  if (type.kind === "interface") out.append(guidBytes(type.guid));
  else if (type.kind === "class") out.counted(name);
  else if (type.kind === "procedure") out.counted(signatureFlags(type.signature));
  else if (type.kind === "set") out.long(setBits(type));
  else if (type.kind === "array") out.long(numbering.type(type.element));
  else if (type.kind === "staticArray") {
    for (const value of [numbering.type(type.element), type.length, type.low]) out.long(value);
  } else if (type.kind === "record") {
    out.long(type.fields.length);
    for (const field of type.fields) out.long(numbering.type(field.type));
  }
  if (type.exported) out.counted(name);
  // The count of attributes.
  out.long(0);
}

/** For the script's own routines, returns where the offset and length of the code are still to be filled in. */
export function writeRoutine(out: Bytes, routine: RoutineSymbol, numbering: Numbering): number | undefined {
  const { binding, event, signature } = routine;
  const name = routine.name.toUpperCase();
  if (binding !== undefined) {
    const importedName = routine.origin === "library" ? name : "";
    out.append([ROUTINE_FLAGS.named | ROUTINE_FLAGS.imported, importedName.length]);
    out.characters(importedName);
    out.counted(binding);
    return undefined;
  }
  out.byte(ROUTINE_FLAGS.named | (event ? ROUTINE_FLAGS.hasAttributes : 0));
  const position = out.length;
  out.append(new Uint8Array(8));
  out.counted(name);
  const parameters = signature.parameters.map((each) => (isByReference(each) ? "!" : "@") + numbering.type(each.type));
  out.counted([signature.result.kind === "void" ? -1 : numbering.type(signature.result), ...parameters].join(" "));
  if (event) {
    // One attribute, with one value.
    out.long(1);
    out.counted("EVENT");
    out.long(1);
    out.long(numbering.type(event.type));
    writeConstant(out, event);
  }
  return position;
}
