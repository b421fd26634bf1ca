import type { Expression, Name, Statement } from "../pascal/parse/syntax";
import { subexpressions } from "../pascal/parse/walk";

/** A mention of a name. A routine without parameters is called by its bare name, so those count as calls too. */
export type Use = { name: Name; node: Expression; arguments: readonly Expression[] };

/** The expression and all its parts, parents first. */
export function allParts(root: Expression): Expression[] {
  const parts = [root];
  for (const part of parts) for (const inner of subexpressions(part)) parts.push(inner);
  return parts;
}

export function usesIn(root: Expression): Use[] {
  const uses: Use[] = [];
  const pending = [root];
  for (const node of pending) {
    if (node.kind === "name") uses.push({ name: node.name, node, arguments: [] });
    const callee = node.kind === "call" && node.target.kind === "name" ? node.target.name : undefined;
    const inner = node.kind === "call" && callee ? node.arguments : subexpressions(node);
    if (callee) uses.push({ name: callee, node, arguments: inner });
    for (const part of inner) pending.push(part);
  }
  return uses;
}

/** The expressions that a statement holds itself, apart from those of the statements in it. */
export function ownExpressions(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "assignment":
      return [statement.target, statement.value];
    case "expression":
      return [statement.expression];
    case "if":
      return statement.branches.map(({ condition }) => condition);
    case "while":
    case "repeat":
      return [statement.condition];
    case "for":
      return [statement.counter, statement.from, statement.to];
    case "case":
      return [statement.selector];
    case "with":
      return statement.subjects;
    default:
      return [];
  }
}

export function innerStatements(statement: Statement): readonly Statement[] {
  switch (statement.kind) {
    case "block":
    case "repeat":
      return statement.body;
    case "if":
    case "case":
      return [...statement.branches.map(({ body }) => body), ...(statement.otherwise ? [statement.otherwise] : [])];
    case "while":
    case "for":
    case "with":
      return [statement.body];
    case "try":
      return [...statement.body, ...statement.handlers.flatMap(({ body }) => body)];
    default:
      return [];
  }
}

export function allStatements(root: Statement): Statement[] {
  const statements = [root];
  for (const statement of statements) for (const inner of innerStatements(statement)) statements.push(inner);
  return statements;
}

export function textsIn(root: Expression): Extract<Expression, { kind: "text" }>[] {
  return allParts(root).filter((part) => part.kind === "text");
}

/** The variable that `a`, `a.b` or `a[0].b` belongs to. */
export function rootName(target: Expression): Name | undefined {
  let node = target;
  while (node.kind === "member" || node.kind === "index") node = node.target;
  return node.kind === "name" ? node.name : undefined;
}

const ABORTING = new Set(["ABORT", "RAISEEXCEPTION", "RAISELASTEXCEPTION", "EXITPROCESS"]);

/** Whether the statement raises an exception or ends the process. */
export function isAbort(statement: Statement): boolean {
  if (statement.kind !== "expression") return false;
  const { expression } = statement;
  return ABORTING.has(rootName(expression.kind === "call" ? expression.target : expression)?.key ?? "");
}
