import type { Finding } from "../findings";
import type { Program } from "../model/program";
import type { Declaration, SyntaxTree } from "../parse/syntax";
import { Checker } from "./checker";
import {
  announce,
  createTypeScope,
  declareConstant,
  declareLabels,
  declareType,
  declareVariables,
} from "./declarations";
import { EntryPoints, type Requirement, type UnmetRequirement } from "./entry-points";
import { checkBody, checkLabels, checkRoutine, type RoutineContext } from "./routines";

/** Resolves every name and gives every value its type. It works on a tree with syntax errors too. */
export function checkPascal<Source extends Requirement>(
  tree: SyntaxTree,
  requirements: readonly Source[],
): { program: Program; findings: Finding[]; unmet: UnmetRequirement<Source>[] } {
  const checker = new Checker(tree);
  const entryPoints = new EntryPoints(checker, requirements);
  const context: RoutineContext = { checker, types: createTypeScope(checker), entryPoints, forwards: new Set() };
  for (const declaration of tree.declarations) {
    checker.offset = declaration.start;
    checkDeclaration(context, declaration);
  }
  checkLabels(checker);
  for (const { name, declaredAt } of context.forwards) {
    if (!declaredAt || tree.skippedNames.has(name.toUpperCase())) continue;
    checker.error("forward-without-body", declaredAt, `${name} is declared forward, but its body never follows.`);
  }
  entryPoints.checkDeclared();
  checker.offset = Number.MAX_SAFE_INTEGER;
  const unmet = entryPoints.unmet(requirements);
  return { program: checker.program, findings: checker.findings, unmet };
}

function checkDeclaration(context: RoutineContext, node: Declaration): void {
  const { checker, types } = context;
  if (node.kind === "constant") declareConstant(checker, types, node);
  else if (node.kind === "type") declareType(checker, types, node);
  else if (node.kind === "labels") declareLabels(checker, node);
  else if (node.kind === "routine") checkRoutine(context, node);
  else if (node.kind === "main") checkBody(checker, node, [], node.block);
  else
    for (const symbol of declareVariables(checker, types, node, "global"))
      checker.program.globals.push(announce(checker, symbol));
}
