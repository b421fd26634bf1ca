import type { TokenKind } from "../lex/tokens";
import type { Cursor } from "./cursor";
import { parseExpression } from "./expressions";
import { parseBlock } from "./statements";
import type { Attribute, LabelDeclaration, RoutineDeclaration, VariableDeclaration } from "./syntax";
import { parseHeading, parseTypedNames } from "./types";

const SECTIONS: TokenKind[] = ["procedure", "function", "var", "const", "type", "label", "begin"];
const ITEM_BORDERS: ReadonlySet<TokenKind> = new Set([...SECTIONS, ";"]);
const BODY_STARTS: ReadonlySet<TokenKind> = new Set(["procedure", "function", "begin", "external", "forward"]);
const ROUTINE_STARTS: ReadonlySet<TokenKind> = new Set(["procedure", "function"]);

/** Reads the items under `var`, `const` or `type`, each with its semicolon. */
export function parseSection<T>(cursor: Cursor, item: () => T): T[] {
  const items: T[] = [];
  cursor.take();
  do {
    const { start } = cursor;
    items.push(item());
    const nextStartsItem = cursor.at("name") && [":", ",", "="].includes(cursor.peek(1).kind);
    if (nextStartsItem) cursor.reportExpecting('";"');
    else endItem(cursor, start);
  } while (cursor.at("name"));
  return items;
}

export function endItem(cursor: Cursor, start: number): void {
  cursor.expect(";", cursor.at("=") ? "A variable cannot have a starting value. Assign it in a routine." : undefined);
  if (!cursor.halted) return;
  cursor.resume(start, ITEM_BORDERS, true);
  cursor.accept(";");
}

export function parseVariables(cursor: Cursor): VariableDeclaration[] {
  return parseSection(cursor, () => ({ kind: "variables", ...parseTypedNames(cursor) }));
}

export function parseLabels(cursor: Cursor): LabelDeclaration {
  const { start } = cursor.take();
  const names = cursor.separated(() => cursor.name());
  endItem(cursor, start);
  return { kind: "labels", start, end: cursor.endFrom(start), names };
}

/** Returns nothing if an attribute is not followed by a routine. */
export function parseRoutine(cursor: Cursor): RoutineDeclaration | undefined {
  const { start } = cursor;
  const attribute = cursor.at("<") ? parseAttribute(cursor) : undefined;
  if (!ROUTINE_STARTS.has(cursor.kind)) {
    cursor.failExpecting('"procedure" or "function"', "A routine takes one attribute, directly above it.");
    cursor.resume(start, ROUTINE_STARTS, true);
    if (cursor.at("eof")) return undefined;
  }
  const heading = parseHeading(cursor);
  if (cursor.halted) cursor.resume(heading.start, BODY_STARTS, true);
  else if (!cursor.accept(";")) cursor.reportExpecting('";"');
  const implementation = parseImplementation(cursor, heading.damaged);
  return { kind: "routine", start, end: cursor.endFrom(start), attribute, heading, implementation };
}

function parseAttribute(cursor: Cursor): Attribute {
  const { start } = cursor.take();
  const name = cursor.name();
  cursor.expect("(");
  const value = parseExpression(cursor);
  cursor.expect(")");
  cursor.expect(">");
  return { start, end: cursor.endFrom(start), name, value };
}

function parseImplementation(cursor: Cursor, afterDamage: boolean): RoutineDeclaration["implementation"] {
  const { start } = cursor;
  if (cursor.accept("forward")) {
    endItem(cursor, start);
    return { kind: "forward" };
  }
  if (cursor.accept("external")) {
    const token = cursor.peek();
    if (!cursor.accept("string")) cursor.failExpecting("a text such as 'Name@library.dll stdcall'");
    endItem(cursor, start);
    return { kind: "external", start: token.start, end: token.end, text: token.text.slice(1, -1) };
  }
  if (cursor.accept("export")) endItem(cursor, start);
  const locals = parseLocals(cursor);
  if (!cursor.at("begin") && !afterDamage) {
    const isNested = ROUTINE_STARTS.has(cursor.kind);
    cursor.reportExpecting(
      '"begin"',
      isNested ? 'Routines cannot be nested. To declare one early, add "forward;".' : "",
    );
    cursor.resume(cursor.start, BODY_STARTS, true);
  }
  if (!cursor.at("begin")) return { kind: "body", locals, block: { kind: "empty", start, end: start } };
  const block = parseBlock(cursor);
  if (!cursor.accept(";")) cursor.reportExpecting('";"');
  return { kind: "body", locals, block };
}

function parseLocals(cursor: Cursor): (VariableDeclaration | LabelDeclaration)[] {
  const sections: (VariableDeclaration | LabelDeclaration)[][] = [];
  for (;;) {
    const { kind, start } = cursor;
    if (kind === "var") sections.push(parseVariables(cursor));
    else if (kind === "label") sections.push([parseLabels(cursor)]);
    else if (kind === "const" || kind === "type") {
      cursor.fail("delphi-only", `A routine cannot have its own "${kind}" section. Move it above the routine.`);
      cursor.take();
      cursor.resume(start, new Set(SECTIONS), true);
    } else return sections.flat();
  }
}
