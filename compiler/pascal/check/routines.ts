import type { Range } from "../findings";
import { describeRoutine } from "../model/describe";
import { type RoutineSymbol, sameSignature, type VariableSymbol } from "../model/symbols";
import type { Heading, RoutineDeclaration, Statement } from "../parse/syntax";
import { type Checker, RoutineScope } from "./checker";
import { announce, declared, declareLabels, declareVariables, requireNew } from "./declarations";
import { dllBinding } from "./dll-import";
import type { EntryPoints } from "./entry-points";
import { resolveSignature, type TypeScope } from "./resolve-type";
import { checkStatement } from "./statements";

export type RoutineContext = {
  checker: Checker;
  types: TypeScope;
  entryPoints: EntryPoints;
  /** Those that still lack their body. */
  forwards: Set<RoutineSymbol>;
};

export function checkRoutine(context: RoutineContext, node: RoutineDeclaration): void {
  const { checker, types, entryPoints, forwards } = context;
  const { heading, implementation } = node;
  const event = node.attribute && entryPoints.readAttribute(node.attribute, types);
  const known = checker.routines.get(heading.name.key);
  const forward = known && forwards.has(known) && implementation.kind === "body" ? known : undefined;
  const isNew =
    !forward && requireNew(checker, heading.name, checker.types, checker.routines, checker.globals, checker.constants);
  const signature = resolveSignature(types, heading, (type) => checker.needType(type));
  requireDistinctParameters(checker, heading);

  let routine: RoutineSymbol = { kind: "routine", origin: "script", signature, event, ...declared(heading.name) };
  if (forward) routine = completeForward(context, forward, heading, routine);
  else {
    if (implementation.kind === "external") routine = importedRoutine(checker, routine, implementation);
    if (isNew) checker.routines.set(heading.name.key, announce(checker, checker.needRoutine(routine)));
    if (isNew && implementation.kind === "forward") forwards.add(routine);
    if (node.attribute) entryPoints.checkAttribute(node.attribute, routine);
  }
  if (implementation.kind !== "body") return;

  checker.scope = createScope(routine);
  const locals = implementation.locals.flatMap((local) => {
    checker.offset = local.start;
    if (local.kind === "variables") return declareVariables(checker, types, local, "local");
    declareLabels(checker, local);
    return [];
  });
  checkBody(checker, node, locals, implementation.block);
  checkLabels(checker);
  checker.scope = checker.mainScope;
}

export function checkBody(checker: Checker, { start, end }: Range, locals: VariableSymbol[], block: Statement): void {
  const { routine, variables } = checker.scope;
  const result = variables.get("RESULT");
  checker.program.bodies.push({ start, end, routine, result, locals, block: checkStatement(checker, block) });
}

export function checkLabels(checker: Checker): void {
  const { labels, jumps } = checker.scope;
  for (const label of labels.values()) {
    if (jumps.isPlaced(label) || !label.declaredAt || checker.tree.damaged.length > 0) continue;
    checker.error(
      "label-not-placed",
      label.declaredAt,
      `Write "${label.name}:" before a statement, or remove the label.`,
    );
  }
  for (const at of jumps.forbidden) {
    checker.error(
      "invalid-jump",
      at,
      "A goto cannot enter or leave a loop, case, with or try, nor pass the last Break or Continue of a while.",
    );
  }
}

function createScope(routine: RoutineSymbol): RoutineScope {
  const scope = new RoutineScope(routine);
  const { parameters, result: type } = routine.signature;
  for (const parameter of parameters.toReversed()) scope.variables.set(parameter.name.toUpperCase(), parameter);
  if (type.kind !== "void")
    scope.variables.set("RESULT", { kind: "variable", storage: "result", name: "Result", type });
  return scope;
}

/** Within one group, the official compiler notices a repeated name only if it was first written in capitals. */
function requireDistinctParameters(checker: Checker, heading: Heading): void {
  const taken = new Set(["RESULT", heading.name.key]);
  for (const { names } of heading.parameters) {
    for (const name of names) {
      const message = `${name.text} cannot name a parameter here, as the name is taken. Choose another.`;
      if (name.key && taken.has(name.key)) checker.error("duplicate-identifier", name, message);
      taken.add(name.text);
    }
    for (const { key } of names) taken.add(key);
  }
}

/** The body sees the parameter names of the forward declaration. */
function completeForward(
  { checker, forwards }: RoutineContext,
  forward: RoutineSymbol,
  heading: Heading,
  written: RoutineSymbol,
): RoutineSymbol {
  forwards.delete(forward);
  checker.refer(heading.name, forward);
  if (sameSignature(forward.signature, written.signature)) return forward.signature.damaged ? written : forward;
  const message = `This differs from its forward declaration: ${describeRoutine(forward.name, forward.signature)};`;
  checker.error("forward-mismatch", heading.name, message);
  return written;
}

function importedRoutine(checker: Checker, routine: RoutineSymbol, source: Range & { text: string }): RoutineSymbol {
  const outcome = dllBinding(source.text, routine.signature);
  if ("problem" in outcome) checker.error("invalid-external", source, outcome.problem);
  return { ...routine, origin: "dll", binding: "binding" in outcome ? outcome.binding : "" };
}
