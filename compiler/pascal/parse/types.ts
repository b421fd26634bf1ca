import type { TokenKind } from "../lex/tokens";
import type { Cursor } from "./cursor";
import { parseExpression } from "./expressions";
import type { Heading, ParameterGroup, ParameterMode, SignatureSyntax, TypedNames, TypeSyntax } from "./syntax";

type TypeRule = (cursor: Cursor) => TypeSyntax;

const FIELD_BORDERS: ReadonlySet<TokenKind> = new Set([";", "end", "begin", "var", "type", "procedure", "function"]);

export function parseType(cursor: Cursor): TypeSyntax {
  return cursor.nested("type", () => anyType(cursor));
}

function anyType(cursor: Cursor): TypeSyntax {
  const { kind, start } = cursor;
  switch (kind) {
    case "(": {
      cursor.take();
      const members = cursor.separated(() => cursor.name());
      cursor.expect(")", cursor.at("=") ? "The members of an enumeration cannot be given values." : undefined);
      return { kind: "enum", start, end: cursor.endFrom(start), members };
    }
    case "set":
      cursor.take();
      cursor.expect("of");
      return { kind, start, element: cursor.name(), end: cursor.endFrom(start) };
    case "array":
      return arrayType(cursor);
    case "record":
      return recordType(cursor);
    case "interface":
      return interfaceType(cursor);
    case "procedure":
    case "function": {
      cursor.take();
      const signature = parseSignature(cursor, kind === "function", namedType, namedType);
      return { kind: "procedure", start, end: cursor.endFrom(start), signature };
    }
    case "class":
    case "^":
      cursor.fail("delphi-only", "Pascal Script cannot declare classes or pointers. Use a record.");
      return namedType(cursor);
    default:
      return namedType(cursor);
  }
}

function namedType(cursor: Cursor): TypeSyntax {
  if (!cursor.at("name")) cursor.failExpecting("the name of a type");
  const name = cursor.name();
  const { start, end } = name;
  return name.key ? { kind: "named", start, end, name } : { kind: "missing", start, end };
}

function arrayType(cursor: Cursor): TypeSyntax {
  const { start } = cursor.take();
  const bounds = cursor.accept("[") ? arrayBounds(cursor) : undefined;
  cursor.expect("of");
  return { kind: "array", start, bounds, element: parseType(cursor), end: cursor.endFrom(start) };
}

function arrayBounds(cursor: Cursor): Extract<TypeSyntax, { kind: "array" }>["bounds"] {
  const low = parseExpression(cursor);
  cursor.expect("..");
  const high = parseExpression(cursor);
  cursor.expect("]", cursor.at(",") ? "For two dimensions, write array[0..1] of array[0..1] of Integer." : undefined);
  return { low, high };
}

function recordType(cursor: Cursor): TypeSyntax {
  const { start } = cursor.take();
  const fields: TypedNames[] = [];
  do {
    const field = parseTypedNames(cursor);
    fields.push(field);
    if (cursor.halted) cursor.resume(field.start, FIELD_BORDERS, true);
    if (!cursor.accept(";")) cursor.reportExpecting('";"', "The last field of a record needs one too.");
  } while (cursor.at("name"));
  cursor.expect("end");
  return { kind: "record", start, end: cursor.endFrom(start), fields };
}

function interfaceType(cursor: Cursor): TypeSyntax {
  const { start } = cursor.take();
  cursor.expect("(", "Name the parent, as in interface(IUnknown).");
  const parent = cursor.name();
  cursor.expect(")");
  const guid = cursor.peek();
  if (!cursor.accept("string")) cursor.failExpecting("the interface's GUID", "Write it as '{...}', without brackets.");
  const methods: Heading[] = [];
  do {
    if (!cursor.at("procedure") && !cursor.at("function")) cursor.failExpecting('"procedure" or "function"');
    else methods.push(parseMethodHeading(cursor));
    cursor.expect(";");
  } while (!cursor.halted && !cursor.accept("end"));
  return { kind: "interface", start, end: cursor.endFrom(start), parent, guid, methods };
}

export function parseTypedNames(cursor: Cursor, typeRule: TypeRule = parseType): TypedNames {
  const { start } = cursor;
  const names = cursor.separated(() => cursor.name());
  cursor.expect(":");
  return { start, names, type: typeRule(cursor), end: cursor.endFrom(start) };
}

/** The heading of a script's routine, without its semicolon. */
export function parseHeading(cursor: Cursor): Heading {
  return heading(cursor, parseType, parseType);
}

/** The heading of a method or of a library routine, whose parameters can be open arrays or have no type. */
export function parseMethodHeading(cursor: Cursor): Heading {
  return heading(cursor, methodParameterType, namedType);
}

function heading(cursor: Cursor, parameterType: TypeRule, resultType: TypeRule): Heading {
  const { start, kind } = cursor.take();
  const name = cursor.name();
  const signature = parseSignature(cursor, kind === "function", parameterType, resultType);
  return { start, end: cursor.endFrom(start), name, ...signature, damaged: cursor.halted };
}

function methodParameterType(cursor: Cursor): TypeSyntax {
  const { start } = cursor;
  if (cursor.accept("const")) return { kind: "untyped", start, end: cursor.endFrom(start) };
  if (!cursor.accept("array")) return namedType(cursor);
  cursor.expect("of");
  const element = cursor.accept("const") ? undefined : cursor.name();
  return { kind: "openArray", start, end: cursor.endFrom(start), element };
}

function parseSignature(
  cursor: Cursor,
  isFunction: boolean,
  parameterType: TypeRule,
  resultType: TypeRule,
): SignatureSyntax {
  let parameters: ParameterGroup[] = [];
  if (cursor.accept("(")) {
    if (!cursor.at(")")) parameters = cursor.separated(() => parameterGroup(cursor, parameterType), ";");
    if (cursor.at("=")) cursor.fail("delphi-only", "Parameters cannot have default values in Pascal Script.");
    cursor.expect(")", cursor.at(",") ? 'Separate parameters with ";".' : undefined);
  }
  if (isFunction) cursor.expect(":", 'A function needs a result type. Without one, write "procedure".');
  else if (cursor.at(":")) {
    cursor.report("procedure-with-result", 'A procedure has no result type. Write "function" to return a value.');
  }
  return { parameters, result: isFunction || cursor.accept(":") ? resultType(cursor) : undefined };
}

function parameterGroup(cursor: Cursor, typeRule: TypeRule): ParameterGroup {
  const { kind, start } = cursor;
  const mode: ParameterMode = kind === "const" || kind === "var" || kind === "out" ? kind : "value";
  if (mode !== "value") cursor.take();
  return { ...parseTypedNames(cursor, typeRule), start, mode };
}
