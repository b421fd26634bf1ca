import { MAX_NESTING } from "../../limits";
import type { Range } from "../findings";
import { BOOLEAN, UNKNOWN } from "../model/base-types";
import { describeType } from "../model/describe";
import type { Action, Value } from "../model/program";
import type { VariableSymbol } from "../model/symbols";
import { isInteger, isVariant, type PascalType } from "../model/types";
import type { Expression, Statement } from "../parse/syntax";
import type { Checker } from "./checker";
import { requireAssignable, requireSetItems, requireStorable, requireTyped } from "./compatibility";
import { checkDesignator } from "./designators";
import { checkValue } from "./expressions";
import { canBeNil } from "./operators";
import { unknownName } from "./unknown-names";

type SyntaxOfKind<Kind> = Extract<Statement, { kind: Kind }>;

const nothing = ({ start, end }: Range): Action => ({ kind: "block", start, end, body: [] });

export function checkStatement(checker: Checker, node: Statement): Action {
  const { start, end } = node;
  const { jumps } = checker.scope;
  const list = (nodes: Statement[]): Action[] => nodes.map((each) => checkStatement(checker, each));
  switch (node.kind) {
    case "block":
      return { kind: "block", start, end, body: list(node.body) };
    case "assignment":
      return checkAssignment(checker, node);
    case "expression":
      return checkCallStatement(checker, node);
    case "if": {
      const branches = node.branches.map((branch) => ({
        condition: condition(checker, checkHead(checker, branch.condition)),
        body: checkStatement(checker, branch.body),
      }));
      return { kind: "if", start, end, branches, otherwise: node.otherwise && checkStatement(checker, node.otherwise) };
    }
    case "while": {
      const test = condition(checker, checkHead(checker, node.condition));
      const body = jumps.withinLoop(node, () => checkStatement(checker, node.body));
      return { kind: "while", start, end, condition: test, body };
    }
    case "repeat": {
      const body = jumps.withinLoop(node, () => list(node.body));
      return { kind: "repeat", start, end, body, condition: condition(checker, checkValue(checker, node.condition)) };
    }
    case "for":
      return checkFor(checker, node);
    case "case":
      return jumps.within(node, () => checkCase(checker, node));
    case "with":
      return jumps.within(node, () => checkWith(checker, node));
    case "try": {
      const body = jumps.within({ start, end: node.handlers[0]?.start ?? end }, () => list(node.body));
      const handlers = node.handlers.map((each) => ({
        kind: each.kind,
        body: jumps.within(each, () => list(each.body)),
      }));
      return { kind: "try", start, end, body, handlers };
    }
    case "goto":
    case "label":
      return checkJump(checker, node);
    case "empty":
      return nothing(node);
    default:
      if (node.kind === "exit") return { kind: "exit", start, end };
      if (jumps.loop) jumps.loop[node.kind] = start;
      else {
        checker.error("outside-loop", node, `"${node.kind}" works only in a loop. To leave the routine, write Exit.`);
      }
      return { kind: node.kind, start, end };
  }
}

function checkAssignment(checker: Checker, node: SyntaxOfKind<"assignment">): Action {
  const { start, end } = node;
  const { value: target, assigned } = checkDesignator(checker, node.target, node.value);
  if (!assigned) return target.kind === "call" ? { kind: "call", start, end, call: target } : nothing(node);
  const value = checkValue(checker, assigned);
  if (target.kind === "variable") {
    requireAssignable(checker, target.type, value);
    return { kind: "assignment", start, end, target, value };
  }
  if (target.type !== UNKNOWN) {
    checker.error("variable-expected", target, "Only a variable or a property can be assigned to.");
  }
  return nothing(node);
}

function checkCallStatement(checker: Checker, { start, end, expression }: SyntaxOfKind<"expression">): Action {
  if (expression.kind === "binary" && expression.operator === "=") {
    const between = { start: expression.left.end, end: expression.right.start };
    checker.error("assignment-expected", between, "To assign, write := instead of =.", " := ");
    return nothing(expression);
  }
  const value = checkValue(checker, expression);
  if (value.kind === "call") return { kind: "call", start, end, call: value };
  if (value.type !== UNKNOWN) {
    const advice = value.type.kind === "procedure" ? "Add () to call it." : "Assign with :=, or call a routine.";
    checker.error("assignment-expected", expression, `This is a value, not a statement. ${advice}`);
  }
  return nothing(expression);
}

/** In a statement's head, the official code for `F().Field` breaks the stack. In a `case`, its compiler crashes. */
function checkHead(checker: Checker, node: Expression, severity: "error" | "warning" = "warning"): Value {
  const { callFields } = checker.program;
  const before = callFields.length;
  const value = checkValue(checker, node);
  const field = callFields[before];
  const message = "Reading a field of a function's result here fails when the installer runs. Use a variable for it.";
  if (field) checker[severity]("field-of-call", field, message);
  return value;
}

function condition(checker: Checker, value: Value): Value {
  requireAssignable(checker, BOOLEAN, value, "as the condition");
  return value;
}

function checkFor(checker: Checker, node: SyntaxOfKind<"for">): Action {
  const { start, end, downward } = node;
  const { scope } = checker;
  const { subjects } = scope;
  // The counter is never a member of a `with` subject.
  scope.subjects = [];
  const counter = checkValue(checker, node.counter);
  scope.subjects = subjects;
  const from = checkValue(checker, node.from);
  const to = checkHead(checker, node.to);
  for (const value of [counter, to]) {
    const { type } = value;
    if (requireTyped(checker, value) && !isInteger(type) && type.kind !== "enum" && !isVariant(type)) {
      checker.error("type-mismatch", value, `A for loop counts whole numbers, not ${describeType(type)}.`);
    } else if (value === counter) requireAssignable(checker, type, from);
  }
  const body = scope.jumps.withinLoop(node, () => checkStatement(checker, node.body));
  if (counter.kind === "variable") return { kind: "for", start, end, counter, from, to, downward, body };
  if (counter.type !== UNKNOWN) checker.error("variable-expected", counter, "A for loop counts in a variable.");
  return body;
}

function checkCase(checker: Checker, node: SyntaxOfKind<"case">): Action {
  const selector = checkHead(checker, node.selector, "error");
  requireStorable(checker, selector);
  const branches = node.branches.map(({ labels, body }) => ({
    labels: labels.map(({ from, to }) => ({
      from: caseLabel(checker, selector.type, from),
      to: to && caseLabel(checker, selector.type, to),
    })),
    body: checkStatement(checker, body),
  }));
  const otherwise = node.otherwise && checkStatement(checker, node.otherwise);
  return { kind: "case", start: node.start, end: node.end, selector, branches, otherwise };
}

/** A label can be any value. Whether it can be compared with the selector shows only when the installer runs. */
function caseLabel(checker: Checker, selector: PascalType, node: Expression): Value {
  const label = checkValue(checker, node);
  const fits = label.kind === "nil" ? canBeNil(selector) : label.kind === "address" && selector.kind === "procedure";
  if (!fits) requireTyped(checker, label);
  requireSetItems(checker, selector, label);
  return label;
}

function checkWith(checker: Checker, node: SyntaxOfKind<"with">): Action {
  const subjects = node.subjects.map((subject) => {
    const value = checkValue(checker, subject);
    const hasMembers = value.type.kind === "record" || value.type.kind === "class";
    if (!hasMembers && requireTyped(checker, value)) {
      checker.error("type-mismatch", value, `"with" takes a record or an object, not ${describeType(value.type)}.`);
    }
    const type = hasMembers ? value.type : UNKNOWN;
    return { value, symbol: { kind: "variable", storage: "temporary", name: "", type } satisfies VariableSymbol };
  });
  const { scope } = checker;
  const outer = scope.subjects;
  scope.subjects = [...outer, ...subjects.map(({ symbol }) => symbol)];
  if (scope.subjects.length > MAX_NESTING) {
    checker.error("nesting-too-deep", node, `These "with" statements have more than ${MAX_NESTING} subjects.`);
    scope.subjects = [{ kind: "variable", storage: "temporary", name: "", type: UNKNOWN }];
  }
  const body = checkStatement(checker, node.body);
  scope.subjects = outer;
  return { kind: "with", start: node.start, end: node.end, subjects, body };
}

function checkJump(checker: Checker, node: Extract<Statement, { kind: "goto" | "label" }>): Action {
  const { kind, start, end, name } = node;
  const label = checker.scope.labels.get(name.key);
  if (!label) return nothing(unknownName(checker, name, "label"));
  checker.refer(name, label);
  checker.scope.jumps.add(kind, label, node);
  return { kind, start, end, label };
}
