import { MAX_NESTING } from "../../limits";
import type { TokenKind } from "../lex/tokens";
import type { Cursor } from "./cursor";
import type { BinaryOperator, Expression } from "./syntax";
import { subexpressions } from "./walk";

const BRACKET_ADVICE =
  "A line that starts with [ opens a section, even in [Code]: keep that bracket on the line above.";

const COMPARING = 1;
const ADDING = 2;
const MULTIPLYING = 3;

const PRECEDENCE: ReadonlyMap<TokenKind, number> = new Map([
  ...(["=", "<>", "<", ">", "<=", ">=", "in", "is"] as const).map((kind) => [kind, COMPARING] as const),
  ...(["+", "-", "or", "xor"] as const).map((kind) => [kind, ADDING] as const),
  ...(["*", "/", "div", "mod", "and", "shl", "shr", "as"] as const).map((kind) => [kind, MULTIPLYING] as const),
]);

/** An expression that is part of a statement or declaration. */
export function parseExpression(cursor: Cursor): Expression {
  return bounded(cursor, parseValue);
}

/** A name with its members, indexes and arguments. */
export function parseDesignator(cursor: Cursor): Expression {
  return bounded(cursor, designator);
}

/** Suffixes deepen the tree without deepening the parser's recursion, so a long expression is measured afterwards. */
function bounded(cursor: Cursor, rule: (cursor: Cursor) => Expression): Expression {
  const first = cursor.index;
  const expression = rule(cursor);
  if (cursor.index - first <= MAX_NESTING || !isTooDeep(expression)) return expression;
  cursor.giveUpNesting("expression");
  return { kind: "missing", start: expression.start, end: expression.end };
}

function isTooDeep(root: Expression): boolean {
  const pending: [Expression, number][] = [[root, 0]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, depth] = next;
    if (depth > MAX_NESTING) return true;
    // The parentheses or brackets around an operation count for it, but "as" makes a cast of its left side.
    const step = node.kind === "binary" && node.operator !== "as" ? 0 : 1;
    for (const child of subexpressions(node)) pending.push([child, depth + step]);
  }
  return false;
}

/** A suffix that follows anything but a name applies to the whole expression before it, and ends the expression. */
function parseValue(cursor: Cursor): Expression {
  const whole = operations(cursor, COMPARING);
  const value = suffixes(cursor, whole);
  if (value !== whole && PRECEDENCE.has(cursor.kind)) {
    cursor.fail("pascal-syntax", "An operator cannot follow (...).Member. Use a variable, or a cast such as TEdit(X).");
  }
  return value;
}

function operations(cursor: Cursor, lowest: number): Expression {
  let left = cursor.nested("expression", () => factor(cursor));
  for (let level = PRECEDENCE.get(cursor.kind) ?? 0; level >= lowest; level = PRECEDENCE.get(cursor.kind) ?? 0) {
    const operator = cursor.take().kind as BinaryOperator;
    const right = operations(cursor, level + 1);
    left = { kind: "binary", start: left.start, end: right.end, operator, left, right };
  }
  return left;
}

function factor(cursor: Cursor): Expression {
  const { kind, start } = cursor;
  switch (kind) {
    case "name": {
      const name = cursor.peek().key;
      return name === "SUCC" || name === "PRED" || name === "ASSIGNED" ? intrinsic(cursor, name) : designator(cursor);
    }
    case "ord":
    case "chr":
      return intrinsic(cursor, kind === "ord" ? "ORD" : "CHR");
    case "string":
    case "char":
      return text(cursor);
    case "integer":
    case "real":
      return { kind, start, end: cursor.peek().end, text: cursor.take().text };
    case "nil":
      return { kind, start, end: cursor.take().end };
    case "not":
    case "-":
    case "+": {
      cursor.take();
      const operand = operations(cursor, kind === "not" ? MULTIPLYING + 1 : MULTIPLYING);
      return { kind: "unary", start, end: operand.end, operator: kind, operand };
    }
    case "@": {
      cursor.take();
      const name = cursor.name();
      return { kind: "address", start, end: name.end, name };
    }
    case "(": {
      cursor.take();
      const inner = operations(cursor, COMPARING);
      close(cursor, ")");
      return { kind: "parentheses", start, end: cursor.endFrom(start), inner };
    }
    case "[": {
      const items = enclosed(cursor, "]", () => operations(cursor, COMPARING));
      return { kind: "list", start, end: cursor.endFrom(start), items };
    }
    default:
      cursor.failExpecting("a value", kind === "eof" ? BRACKET_ADVICE : undefined);
      return { kind: "missing", start: cursor.endFrom(0), end: cursor.endFrom(0) };
  }
}

function intrinsic(cursor: Cursor, name: Extract<Expression, { kind: "intrinsic" }>["name"]): Expression {
  const { start } = cursor.take();
  cursor.expect("(");
  const operand = name === "ASSIGNED" ? designator(cursor) : operations(cursor, COMPARING);
  close(cursor, ")");
  return { kind: "intrinsic", start, end: cursor.endFrom(start), name, operand };
}

function designator(cursor: Cursor): Expression {
  const name = cursor.name();
  const { start, end } = name;
  return suffixes(cursor, name.key ? { kind: "name", start, end, name } : { kind: "missing", start, end });
}

function suffixes(cursor: Cursor, first: Expression): Expression {
  const { start } = first;
  for (let target = first; ; ) {
    if (cursor.accept(".")) {
      const name = cursor.name();
      target = { kind: "member", start, end: name.end, target, name };
    } else if (cursor.at("[") || cursor.at("(")) {
      const kind = cursor.at("[") ? "index" : "call";
      const items = enclosed(cursor, kind === "index" ? "]" : ")", () => parseValue(cursor));
      target = { kind, start, end: cursor.endFrom(start), target, arguments: items };
    } else if (cursor.accept("^")) {
      // The caret calls a procedure pointer, with or without a list of arguments.
      if (!cursor.at("(")) target = { kind: "call", start, end: cursor.endFrom(start), target, arguments: [] };
    } else return target;
  }
}

function enclosed(cursor: Cursor, closer: ")" | "]", item: () => Expression): Expression[] {
  cursor.take();
  const items = cursor.at(closer) ? [] : cursor.separated(item);
  if (!cursor.accept(closer)) cursor.failExpecting(`"," or "${closer}"`, suffixAdvice(cursor));
  return items;
}

function close(cursor: Cursor, closer: TokenKind): void {
  if (!cursor.accept(closer)) cursor.failExpecting(`"${closer}"`, suffixAdvice(cursor));
}

function suffixAdvice(cursor: Cursor): string | undefined {
  if (cursor.at("..")) return "A list in brackets takes no ranges. Compare with >= and <=, or use a case statement.";
  return cursor.at(".") ? "Store the value in a variable first, and take the member of that." : undefined;
}

function text(cursor: Cursor): Expression {
  const { start } = cursor;
  let value = "";
  let wide = false;
  while (cursor.at("string") || cursor.at("char")) {
    const token = cursor.take();
    if (token.kind === "string") {
      value += token.text.slice(1, -1).replaceAll("''", "'");
      wide = true;
      if (cursor.at("string")) cursor.fail("pascal-syntax", "Two texts follow each other. Join them with +.");
    } else {
      const code = characterCode(token.text);
      value += String.fromCharCode(code);
      wide ||= code > 255;
    }
  }
  return { kind: "text", start, end: cursor.endFrom(start), value, wide };
}

/** What does not fit in 32 bits counts as -1. */
function characterCode(written: string): number {
  const isHex = written[1] === "$";
  const code = Number.parseInt(written.slice(isHex ? 2 : 1), isHex ? 16 : 10);
  return code < 2 ** (isHex ? 32 : 31) ? code | 0 : -1;
}
