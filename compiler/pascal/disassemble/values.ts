import { type ByteReader, FormatError, u32 } from "../../engine/codec";
import { hex, identifier, quote, readName } from "./text";

export type TypeEntry = { name: string; kind: string; setBytes?: number };

/** The names by which a listing refers to a program's tables. */
export type Names = { types: TypeEntry[]; routines: string[]; globals: string[] };

export function entryAt<T>(table: readonly T[], index: number, what: string): T {
  const entry = table[index];
  if (entry === undefined) throw new FormatError(`There is no ${what} number ${index}.`);
  return entry;
}

export const readType = (input: ByteReader, names: Names): TypeEntry => entryAt(names.types, u32.read(input), "type");

function readWideText(input: ByteReader, length: number): string {
  const at = input.skip(length * 2);
  return Array.from({ length }, (_, index) => String.fromCharCode(input.view.getUint16(at + index * 2, true))).join("");
}

function extendedAt(view: DataView, at: number): number {
  const top = view.getUint16(at + 8, true);
  const size = (Number(view.getBigUint64(at, true)) / 2 ** 63) * 2 ** ((top & 0x7fff) - 16383);
  return top & 0x8000 ? -size : size;
}

/** Shows the bytes too, because a JavaScript number holds fewer bits than an Extended. */
function readFloat(input: ByteReader, size: number, valueAt: (at: number) => number): string {
  const at = input.skip(size);
  return `${valueAt(at)} {${hex(input.bytes.subarray(at, at + size))}}`;
}

function readValue(input: ByteReader, type: TypeEntry, names: Names): string | number | bigint {
  const { view } = input;
  switch (type.kind) {
    case "U8":
      return view.getUint8(input.skip(1));
    case "S8":
      return view.getInt8(input.skip(1));
    case "U16":
      return view.getUint16(input.skip(2), true);
    case "S16":
      return view.getInt16(input.skip(2), true);
    case "U32":
      return u32.read(input);
    case "S32":
      return view.getInt32(input.skip(4), true);
    case "S64":
      return view.getBigInt64(input.skip(8), true);
    case "Currency":
      return `${view.getBigInt64(input.skip(8), true)}e-4`;
    case "Single":
      return readFloat(input, 4, (at) => view.getFloat32(at, true));
    case "Double":
      return readFloat(input, 8, (at) => view.getFloat64(at, true));
    case "Extended":
      return readFloat(input, 10, (at) => extendedAt(view, at));
    case "AnsiChar":
      return quote(String.fromCharCode(view.getUint8(input.skip(1))));
    case "WideChar":
      return quote(readWideText(input, 1));
    case "AnsiString":
    case "PAnsiChar":
      return quote(readName(input));
    case "WideString":
    case "UnicodeString":
      return quote(readWideText(input, u32.read(input)));
    case "Set": {
      const bitsOf = (byte: number, at: number): number[] =>
        [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => byte & (1 << bit)).map((bit) => at * 8 + bit);
      return `[${Array.from(input.take(type.setBytes ?? 0))
        .flatMap(bitsOf)
        .join(", ")}]`;
    }
    case "Procedure": {
      const index = u32.read(input);
      return names.routines[index] === undefined ? index : `@${names.routines[index]}`;
    }
    default:
      throw new FormatError(`A constant cannot have the type ${type.name}.`);
  }
}

export function readConstant(input: ByteReader, names: Names): string {
  const type = readType(input, names);
  return `${type.name}(${readValue(input, type, names)})`;
}

export function readAttributes(input: ByteReader, names: Names): string {
  let text = "";
  for (let left = u32.read(input); left > 0; left--) {
    const name = identifier(readName(input));
    const values: string[] = [];
    for (let count = u32.read(input); count > 0; count--) values.push(readConstant(input, names));
    text += ` <${name}(${values.join(", ")})>`;
  }
  return text;
}
