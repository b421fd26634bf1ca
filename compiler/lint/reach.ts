import type { Expression, Statement } from "../pascal/parse/syntax";
import { leftChain } from "../pascal/parse/walk";
import { evaluate, type Known, type KnownNames } from "./known-values";
import type { Program, Routine } from "./program";
import { innerStatements, isAbort, ownExpressions, type Use, usesIn } from "./syntax-walk";

/** A moment in a run of Setup. */
export type Scenario = {
  entries: Routine[];
  /** The first argument of the entries, such as the step or the page. */
  argument?: Known;
  /** What functions such as `WizardSilent` give then. */
  facts: Record<string, Known>;
  /** A condition that mentions such a name is taken for the author's own guard against this moment. */
  guards?: RegExp;
  /** Leaves out code whose errors an `except` catches. */
  uncaughtOnly?: boolean;
};

/** What may run at that moment. `entry` is the routine through which it was first reached. */
export type Reached = {
  uses: (Use & { entry: Routine })[];
  assignments: Extract<Statement, { kind: "assignment" }>[];
};

/** How many different argument lists one routine is followed with. The bound keeps the walk linear. */
const MAX_VISITS = 4;

type Visit = { routine: Routine; entry: Routine; values: Known[] };
type Walk = { scenario: Scenario; names: KnownNames; note(expression: Expression): void; reached: Reached };

/** Notes what an expression calls, as far as short-circuiting lets it run. */
function noteCalls(expression: Expression, walk: Walk): void {
  const { first, operations } = leftChain<Expression>(expression);
  const operator = operations[0]?.operator;
  const isLogical = (operator === "and" || operator === "or") && operations.every((next) => next.operator === operator);
  for (const operand of isLogical ? [first, ...operations.map(({ right }) => right)] : [expression]) {
    walk.note(operand);
    if (!isLogical) break;
    if (evaluate(operand, walk.names) === (operator === "or") || hasOwnGuard(operand, walk)) break;
  }
}

function decide(condition: Expression, walk: Walk): Known | "guard" {
  const value = evaluate(condition, walk.names);
  if (value === undefined && hasOwnGuard(condition, walk)) return "guard";
  noteCalls(condition, walk);
  return value;
}

function hasOwnGuard(expression: Expression, { scenario: { guards }, names }: Walk): boolean {
  return guards !== undefined && usesIn(expression).some(({ name }) => !names.has(name.key) && guards.test(name.key));
}

/** Whether the next statement may run. */
function walkAll(statements: readonly Statement[], walk: Walk): boolean {
  return statements.every((statement) => walkStatement(statement, walk));
}

function walkIf(statement: Extract<Statement, { kind: "if" }>, walk: Walk): boolean {
  let goesOn = false;
  for (const { condition, body } of statement.branches) {
    const value = decide(condition, walk);
    // Which way a guard goes is unknown, so neither way is held against the author, nor what follows its exit.
    if (value === "guard") return goesOn || !endsRoutine(body);
    if (value !== false) goesOn = walkStatement(body, walk) || goesOn;
    if (value === true) return goesOn;
  }
  return (statement.otherwise ? walkStatement(statement.otherwise, walk) : true) || goesOn;
}

function endsRoutine(statement: Statement): boolean {
  if (statement.kind === "block") return statement.body.some(endsRoutine);
  return statement.kind === "exit" || isAbort(statement);
}

function walkCase(statement: Extract<Statement, { kind: "case" }>, walk: Walk): boolean {
  walk.note(statement.selector);
  const selector = evaluate(statement.selector, walk.names);
  let goesOn = false;
  for (const { labels, body } of statement.branches) {
    const values = labels.map(({ from, to }) =>
      to || selector === undefined ? undefined : evaluate(from, walk.names),
    );
    const isCertain = selector !== undefined && values.includes(selector);
    if (isCertain || values.includes(undefined)) goesOn = walkStatement(body, walk) || goesOn;
    if (isCertain) return goesOn;
  }
  return (statement.otherwise ? walkStatement(statement.otherwise, walk) : true) || goesOn;
}

function walkStatement(statement: Statement, walk: Walk): boolean {
  if (statement.kind === "if") return walkIf(statement, walk);
  if (statement.kind === "case") return walkCase(statement, walk);
  if (statement.kind === "try" && statement.handlers.some(({ kind }) => kind === "except")) {
    if (!walk.scenario.uncaughtOnly) for (const inner of innerStatements(statement)) walkStatement(inner, walk);
    return true;
  }
  if (statement.kind === "while") {
    const value = decide(statement.condition, walk);
    if (value !== false && value !== "guard") walkStatement(statement.body, walk);
    return true;
  }
  if (statement.kind === "assignment") walk.reached.assignments.push(statement);
  for (const expression of ownExpressions(statement)) noteCalls(expression, walk);
  const goesOn = walkAll(innerStatements(statement), walk);
  return statement.kind === "for" || (goesOn && !endsRoutine(statement));
}

/** Follows the entries and the routines that they call, leaving out branches that the scenario rules out. */
export function reach(program: Program, scenario: Scenario): Reached {
  const reached: Reached = { uses: [], assignments: [] };
  const pending: Visit[] = scenario.entries.map((entry) => ({ routine: entry, entry, values: [scenario.argument] }));
  const facts = Object.entries(scenario.facts);
  const seen = new Map<Routine, Set<string>>();
  for (const { routine, entry, values } of pending) {
    const visits = seen.get(routine) ?? new Set();
    if (visits.has(values.join()) || visits.size >= MAX_VISITS) continue;
    seen.set(routine, visits.add(values.join()));

    const names = new Map(facts);
    for (const [index, { key }] of routine.parameters.entries()) {
      if (values[index] !== undefined) names.set(key, values[index]);
    }
    const note = (expression: Expression): void => {
      for (const use of usesIn(expression)) {
        if (routine.locals.has(use.name.key)) continue;
        reached.uses.push({ name: use.name, node: use.node, arguments: use.arguments, entry });
        const callee = program.routines.get(use.name.key);
        if (callee)
          pending.push({ routine: callee, entry, values: use.arguments.map((value) => evaluate(value, names)) });
      }
    };
    walkStatement(routine.body, { scenario, names, note, reached });
  }
  return reached;
}
