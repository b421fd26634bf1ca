import type { Span } from "../diagnostics/diagnostic";
import { declaredName, SCRIPT_EVENTS } from "../engine/script-api";
import type { Range } from "../pascal/findings";
import type { Expression, RoutineDeclaration, Statement, SyntaxTree, TypeSyntax } from "../pascal/parse/syntax";

/** A routine with a body. Keys are names in upper case. */
export type Routine = {
  declaration: RoutineDeclaration;
  name: string;
  /** The key of the event that it handles, by its name or by an attribute. */
  event?: string;
  body: Statement;
  parameters: { key: string; type: TypeSyntax }[];
  /** Parameters and local variables. */
  locals: Map<string, TypeSyntax>;
};

/** [Code], indexed for the warnings. */
export type Program = {
  text: string;
  spanOf(range: Range): Span;
  routines: Map<string, Routine>;
  variables: Map<string, TypeSyntax>;
  types: Map<string, TypeSyntax>;
  constants: Map<string, Expression>;
};

export type ParsedCode = Pick<Program, "text" | "spanOf"> & { tree: SyntaxTree };

const EVENT_KEYS = new Set(SCRIPT_EVENTS.map((prototype) => declaredName(prototype).toUpperCase()));

function toRoutine(declaration: RoutineDeclaration): Routine | undefined {
  const { heading, attribute, implementation } = declaration;
  if (implementation.kind !== "body") return undefined;
  const parameters = heading.parameters.flatMap(({ names, type }) => names.map(({ key }) => ({ key, type })));
  const locals = new Map(parameters.map(({ key, type }) => [key, type]));
  for (const local of implementation.locals) {
    if (local.kind === "variables") for (const { key } of local.names) locals.set(key, local.type);
  }
  const handled = attribute?.value.kind === "text" ? attribute.value.value.toUpperCase() : heading.name.key;
  const event = EVENT_KEYS.has(handled) ? handled : undefined;
  return { declaration, name: heading.name.text, event, body: implementation.block, parameters, locals };
}

export function indexProgram({ tree, text, spanOf }: ParsedCode): Program {
  const program: Program = {
    text,
    spanOf,
    routines: new Map(),
    variables: new Map(),
    types: new Map(),
    constants: new Map(),
  };
  for (const declaration of tree.declarations) {
    if (declaration.kind === "constant") program.constants.set(declaration.name.key, declaration.value);
    if (declaration.kind === "type") program.types.set(declaration.name.key, declaration.type);
    if (declaration.kind === "variables")
      for (const { key } of declaration.names) program.variables.set(key, declaration.type);
    const routine = declaration.kind === "routine" ? toRoutine(declaration) : undefined;
    if (routine) program.routines.set(routine.declaration.heading.name.key, routine);
  }
  return program;
}

export function handlersOf({ routines }: Program, ...events: string[]): Routine[] {
  const keys = events.map((event) => event.toUpperCase());
  return [...routines.values()].filter(({ event }) => event !== undefined && keys.includes(event));
}
