import { type ByteReader, FormatError, i32, u8, u32 } from "../../engine/codec";
import { words } from "../../engine/words";
import { describeImport, describeModes } from "./signatures";
import { hex, identifier, latin1, quote, readName, uniqueNamer } from "./text";
import { entryAt, type Names, readAttributes, readType, type TypeEntry } from "./values";

const TYPE_KINDS = words(`ReturnAddress U8 S8 U16 S16 U32 S32 Single Double Extended AnsiString Record Array Pointer
  PAnsiChar ResourcePointer Variant S64 AnsiChar WideString WideChar Procedure StaticArray Set Currency Class
  Interface NotificationVariant UnicodeString`);
const TYPE_IS_NAMED = 128;

const IS_IMPORTED = 1;
const HAS_SIGNATURE = 2;
const HAS_ATTRIBUTES = 4;

export type Routine = { heading: string; body?: { offset: number; size: number } };

function readTypeDetails(input: ByteReader, type: TypeEntry, names: Names): string {
  switch (type.kind) {
    case "Interface":
      return ` {${hex(input.take(16))}}`;
    case "Class":
      return ` ${identifier(readName(input))}`;
    case "Procedure":
      return ` ${describeModes(readName(input))}`;
    case "Set": {
      const members = u32.read(input);
      type.setBytes = Math.ceil(members / 8);
      return ` of ${members}`;
    }
    case "Array":
      return ` of ${readType(input, names).name}`;
    case "StaticArray": {
      const element = readType(input, names);
      const length = u32.read(input);
      const first = i32.read(input);
      return ` [${first}..${first + length - 1}] of ${element.name}`;
    }
    case "Record": {
      const fields: string[] = [];
      for (let left = u32.read(input); left > 0; left--) fields.push(readType(input, names).name);
      return ` (${fields.join(", ")})`;
    }
    default:
      return "";
  }
}

export function readTypes(input: ByteReader, count: number, names: Names): string[] {
  const unique = uniqueNamer();
  const lines: string[] = [];
  while (lines.length < count) {
    const code = u8.read(input);
    const type = { name: "", kind: entryAt(TYPE_KINDS, code & ~TYPE_IS_NAMED, "kind of type") };
    const details = readTypeDetails(input, type, names);
    const exported = code & TYPE_IS_NAMED ? identifier(readName(input)) : undefined;
    type.name = unique(exported ?? type.kind);
    names.types.push(type);
    lines.push(
      `type ${type.name} = ${type.kind}${details}${exported ? " exported" : ""}${readAttributes(input, names)}`,
    );
  }
  return lines;
}

/** The text is the result's type number or -1, then for each parameter `@` (in) or `!` (var) and its type number. */
function describePrototype(text: string, names: Names): string {
  if (!/^(-1|0|[1-9]\d*)( [@!](0|[1-9]\d*))*$/.test(text)) return ` ${quote(text)}`;
  const typeName = (index: string): string => entryAt(names.types, Number(index), "type").name;
  const [result = "", ...parameters] = text.split(" ");
  const list = parameters.map((each) => `${each.startsWith("!") ? "var " : ""}${typeName(each.slice(1))}`);
  return `(${list.join(", ")})${result === "-1" ? "" : `: ${typeName(result)}`}`;
}

export function readRoutines(input: ByteReader, count: number, names: Names): Routine[] {
  const unique = uniqueNamer();
  const add = (name: string): string => {
    names.routines.push(unique(name));
    return names.routines.at(-1) ?? name;
  };
  function readImport(flags: number): Routine {
    const name = latin1(input.take(u8.read(input)));
    if (!(flags & HAS_SIGNATURE)) return { heading: `import ${add(identifier(name))}` };
    const { name: derived, signature } = describeImport(readName(input));
    if (!name) return { heading: `import ${add(derived)} ${signature}` };
    return { heading: `import ${add(identifier(name))} ${derived === "<unnamed>" ? "" : `= ${derived} `}${signature}` };
  }
  function readOwn(flags: number): Routine {
    const body = { offset: u32.read(input), size: u32.read(input) };
    if (!(flags & HAS_SIGNATURE)) return { heading: `routine ${add("<unnamed>")}`, body };
    return { heading: `routine ${add(identifier(readName(input)))}${describePrototype(readName(input), names)}`, body };
  }

  const routines: Routine[] = [];
  while (routines.length < count) {
    const flags = u8.read(input);
    if (flags > (IS_IMPORTED | HAS_SIGNATURE | HAS_ATTRIBUTES))
      throw new FormatError(`Routine number ${routines.length} has the unknown flags ${flags}.`);
    const routine = flags & IS_IMPORTED ? readImport(flags) : readOwn(flags);
    if (flags & HAS_ATTRIBUTES) routine.heading += readAttributes(input, names) || " <>";
    routines.push(routine);
  }
  return routines;
}

export function readGlobals(input: ByteReader, count: number, names: Names): string[] {
  const unique = uniqueNamer();
  const lines: string[] = [];
  while (lines.length < count) {
    const type = readType(input, names);
    const isExported = u8.read(input);
    if (isExported > 1) throw new FormatError(`Global number ${lines.length} has the unknown flags ${isExported}.`);
    const name = unique(isExported ? identifier(readName(input)) : `global${lines.length}`);
    names.globals.push(name);
    lines.push(`var ${name}: ${type.name}${isExported ? " exported" : ""}`);
  }
  return lines;
}
