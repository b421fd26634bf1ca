import type { TokenKind } from "../lex/tokens";
import type { Cursor } from "./cursor";
import { parseDesignator, parseExpression } from "./expressions";
import type { CaseLabel, Expression, Handler, Statement } from "./syntax";

const LIST_ENDS: TokenKind[] = ["end", "until", "except", "finally", "procedure", "function", "eof"];
const OPENERS: TokenKind[] = ["begin", "if", "while", "repeat", "for", "case", "with", "try"];
const ENDS_LIST: ReadonlySet<TokenKind> = new Set([...LIST_ENDS, "<"]);
const BORDERS: ReadonlySet<TokenKind> = new Set([...LIST_ENDS, ...OPENERS, ";"]);
const BODY_BORDERS: ReadonlySet<TokenKind> = new Set([...BORDERS, "else"]);
const HEAD_BORDERS: ReadonlySet<TokenKind> = new Set([...BORDERS, "then", "do", "of"]);

export function parseBlock(cursor: Cursor): Statement {
  const { start } = cursor;
  cursor.expect("begin");
  const body = statementList(cursor);
  cursor.expect("end", 'Each "begin", "case" and "try" needs its own.');
  return { kind: "block", start, end: cursor.endFrom(start), body };
}

/** Semicolons between the statements of a list are optional. */
function statementList(cursor: Cursor): Statement[] {
  const list: Statement[] = [];
  while (!ENDS_LIST.has(cursor.kind)) {
    if (cursor.accept(";")) continue;
    const { start, index } = cursor;
    if (cursor.at("else")) {
      cursor.report(
        "misplaced-else",
        'This "else" belongs to no "if". Remove the semicolon before it, if there is one.',
      );
      cursor.take();
      continue;
    }
    list.push(cursor.nested("statement", () => statement(cursor)));
    if (!cursor.halted) continue;
    if (cursor.index === index) cursor.take();
    cursor.resume(start, BORDERS);
    skipOrphans(cursor, start);
  }
  return list;
}

/** What follows a broken statement up to its semicolon may hold an `else` that lost its `if`. */
function skipOrphans(cursor: Cursor, start: number): void {
  if (!cursor.at("begin")) return;
  cursor.nested("statement", () => parseBlock(cursor));
  cursor.accept("else");
  if (cursor.halted) cursor.resume(start, BORDERS);
}

/** The one statement after `then`, `else`, `do` or a case label. Only a semicolon, `else` or `end` may follow it. */
function body(cursor: Cursor, elseMayFollow = false): Statement {
  const { start } = cursor;
  if (cursor.halted || cursor.at(";") || cursor.at("end") || (elseMayFollow && cursor.at("else"))) {
    return { kind: "empty", start, end: start };
  }
  const result = cursor.at("begin") ? parseBlock(cursor) : cursor.nested("statement", () => statement(cursor));
  if (cursor.halted) cursor.resume(start, BODY_BORDERS);
  else if (!cursor.at(";") && !cursor.at("else") && !cursor.at("end")) cursor.reportExpecting('";"');
  return result;
}

/** Takes the word that ends the head of a statement, and goes on from it even if the head is broken. */
function endHead(cursor: Cursor, start: number, word: "then" | "do" | "of"): void {
  cursor.expect(word, cursor.at(":=") ? "To compare, write = instead of :=." : undefined);
  if (!cursor.halted) return;
  cursor.resume(start, HEAD_BORDERS);
  if (cursor.at("then") || cursor.at("do") || cursor.at("of")) cursor.take();
}

function statement(cursor: Cursor): Statement {
  const { kind, start } = cursor;
  switch (kind) {
    case "name":
    case "(":
      return simpleStatement(cursor);
    case "begin":
      return parseBlock(cursor);
    case "if":
      return ifStatement(cursor);
    case "for":
      return forStatement(cursor);
    case "case":
      return caseStatement(cursor);
    case "try":
      return tryStatement(cursor);
    case "while": {
      cursor.take();
      const condition = parseExpression(cursor);
      endHead(cursor, start, "do");
      return { kind, start, condition, body: body(cursor), end: cursor.endFrom(start) };
    }
    case "repeat": {
      cursor.take();
      const list = statementList(cursor);
      cursor.expect("until");
      return { kind, start, body: list, condition: parseExpression(cursor), end: cursor.endFrom(start) };
    }
    case "with": {
      cursor.take();
      const subjects = cursor.separated(() => parseDesignator(cursor));
      endHead(cursor, start, "do");
      return { kind, start, subjects, body: body(cursor), end: cursor.endFrom(start) };
    }
    case "goto":
      cursor.take();
      return { kind, start, name: cursor.name(), end: cursor.endFrom(start) };
    case "exit":
      cursor.take();
      if (cursor.at("(") && cursor.peek().start === cursor.endFrom(start)) {
        cursor.fail("delphi-only", "Exit takes no value in Pascal Script. Assign to Result, then write Exit.");
      }
      return { kind, start, end: cursor.endFrom(start) };
    default:
      cursor.failExpecting(
        "a statement",
        kind === "var" ? 'Declare variables above the routine\'s "begin".' : undefined,
      );
      return { kind: "empty", start, end: start };
  }
}

function simpleStatement(cursor: Cursor): Statement {
  const { start, text, key } = cursor.peek();
  if (cursor.at("name") && cursor.peek(1).kind === ":") {
    return { kind: "label", start, name: cursor.name(), end: cursor.take().end };
  }
  if (key === "BREAK" || key === "CONTINUE")
    return { kind: key === "BREAK" ? "break" : "continue", start, end: cursor.take().end };
  if (cursor.peek(1).kind === "name" && (key === "RAISE" || (key === "ON" && cursor.peek(2).kind === ":"))) {
    const advice = key === "RAISE" ? "Call RaiseException('text')." : "Call GetExceptionMessage in the except part.";
    cursor.fail("delphi-only", `Pascal Script has no "${text}". ${advice}`);
  }
  const target = parseExpression(cursor);
  if (!cursor.accept(":=")) return { kind: "expression", start, end: target.end, expression: target };
  const value = parseExpression(cursor);
  return { kind: "assignment", start, end: value.end, target, value };
}

function ifStatement(cursor: Cursor): Statement {
  const { start } = cursor;
  const branches: { condition: Expression; body: Statement }[] = [];
  let hasElse: boolean;
  do {
    const head = cursor.take().start;
    const condition = parseExpression(cursor);
    endHead(cursor, head, "then");
    branches.push({ condition, body: body(cursor, true) });
    hasElse = cursor.accept("else");
  } while (hasElse && cursor.at("if"));
  return { kind: "if", start, branches, otherwise: hasElse ? body(cursor) : undefined, end: cursor.endFrom(start) };
}

function forStatement(cursor: Cursor): Statement {
  const { start } = cursor.take();
  const counter = parseDesignator(cursor);
  cursor.expect(":=", cursor.at("in") ? 'Pascal Script has no "for in". Count from 0 to Length - 1.' : undefined);
  const from = parseExpression(cursor);
  const downward = cursor.accept("downto");
  if (!downward) cursor.expect("to");
  const to = parseExpression(cursor);
  endHead(cursor, start, "do");
  return { kind: "for", start, counter, from, to, downward, body: body(cursor), end: cursor.endFrom(start) };
}

function caseStatement(cursor: Cursor): Statement {
  const { start } = cursor.take();
  const selector = parseExpression(cursor);
  endHead(cursor, start, "of");
  const branches: { labels: CaseLabel[]; body: Statement }[] = [];
  do {
    const head = cursor.start;
    const labels = cursor.separated(() => ({
      from: parseExpression(cursor),
      to: cursor.accept("..") ? parseExpression(cursor) : undefined,
    }));
    cursor.expect(":");
    if (cursor.halted) cursor.resume(head, BODY_BORDERS);
    branches.push({ labels, body: ENDS_LIST.has(cursor.kind) ? emptyBody(cursor) : body(cursor, true) });
    cursor.accept(";");
  } while (!ENDS_LIST.has(cursor.kind) && !cursor.at("else"));
  const otherwise = cursor.accept("else") ? body(cursor) : undefined;
  if (otherwise && cursor.accept(";") && !ENDS_LIST.has(cursor.kind)) {
    cursor.reportExpecting('"end"', 'The "else" of a case takes one statement. Put several between begin and end.');
    statementList(cursor);
  }
  cursor.expect("end");
  return { kind: "case", start, end: cursor.endFrom(start), selector, branches, otherwise };
}

function emptyBody({ start }: Cursor): Statement {
  return { kind: "empty", start, end: start };
}

function tryStatement(cursor: Cursor): Statement {
  const { start } = cursor.take();
  const list = statementList(cursor);
  const handlers: Handler[] = [];
  for (let { kind } = cursor; kind === "except" || kind === "finally"; kind = cursor.kind) {
    if (handlers.some((handler) => handler.kind === kind)) break;
    handlers.push({ kind, start: cursor.take().start, body: statementList(cursor), end: cursor.start });
  }
  if (handlers.length === 0) cursor.reportExpecting('"except" or "finally"');
  cursor.expect("end");
  return { kind: "try", start, end: cursor.endFrom(start), body: list, handlers };
}
