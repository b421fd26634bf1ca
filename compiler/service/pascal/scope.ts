import { findMember } from "../../pascal/check/members";
import type { Range } from "../../pascal/findings";
import { getLibrary } from "../../pascal/library";
import type { Action, RoutineBody } from "../../pascal/model/program";
import type { PascalSymbol } from "../../pascal/model/symbols";
import { lineage, type PascalType } from "../../pascal/model/types";
import { partsOfAction } from "../../pascal/model/walk";
import type { Analysis } from "../analysis";
import type { Position } from "../answers";
import { indexAt } from "../document";

export type Scope = {
  body?: RoutineBody;
  /** What the script declares, the nearest first. */
  own(): PascalSymbol[];
  find(key: string): PascalSymbol | undefined;
};

export function membersOf(type: PascalType): PascalSymbol[] {
  if (type.kind === "record") return [...type.fields];
  if (type.kind === "interface") return lineage(type).flatMap(({ methods }) => [...methods.values()]);
  if (type.kind !== "class") return [];
  const keys = lineage(type).flatMap(({ members }) => [...members().methods.keys(), ...members().properties.keys()]);
  return [...new Set(keys)].flatMap((key) => findMember(type, key) ?? []);
}

export function librarySymbols(): PascalSymbol[] {
  const { types, constants, variables, routines } = getLibrary();
  const symbols = [
    ...variables,
    ...Array.from(routines.values(), ({ symbol }) => symbol()),
    ...types.values(),
    ...constants.values(),
  ];
  return symbols.filter(({ name }) => /^\w+$/.test(name));
}

function findInLibrary(key: string): PascalSymbol | undefined {
  const { types, constants, variables, routines } = getLibrary();
  return (
    variables.find(({ name }) => name.toUpperCase() === key) ??
    types.get(key) ??
    routines.get(key)?.symbol() ??
    constants.get(key)
  );
}

/** Finds the names that code can use at a place in the author's files. */
export function createScopes({ pascal: { program, tree, spanOf } }: Analysis): (at: Position) => Scope {
  const globals = new Map(program.declarations.map((symbol) => [symbol.name.toUpperCase(), symbol]));
  const bodies = new Map<string, (Range & { body: RoutineBody })[]>();
  for (const body of program.bodies) {
    const { file, start, end } = spanOf(body);
    // A routine with a syntax error may have been cut short, so it counts until the next one starts.
    const isCut = tree.damaged.some((range) => range.start <= body.end && body.end - 4 <= range.end);
    const inFile = bodies.get(file) ?? [];
    bodies.set(file, inFile);
    inFile.push({ start, end: isCut ? Number.POSITIVE_INFINITY : end - 1, body });
  }

  function withSubjects(root: Action, offset: number): PascalType[] {
    const types: PascalType[] = [];
    for (let action: Action | undefined = root; action; ) {
      if (action.kind === "with") types.unshift(...action.subjects.map(({ symbol }) => symbol.type).reverse());
      action = partsOfAction(action).actions.find(
        (inner) => spanOf(inner).start <= offset && offset <= spanOf(inner).end,
      );
    }
    return types;
  }

  return ({ file, offset }) => {
    const inFile = bodies.get(file) ?? [];
    const around = inFile[indexAt(inFile, offset)];
    const body = around && offset <= around.end ? around.body : undefined;
    const locals = body
      ? [...body.locals, ...body.routine.signature.parameters, ...(body.result ? [body.result] : [])]
      : [];
    const subjects = body ? withSubjects(body.block, offset) : [];
    const isDeclaredAbove = ({ declaredAt }: PascalSymbol): boolean => {
      const span = declaredAt && spanOf(declaredAt);
      return span?.file !== file || span.start < offset;
    };
    return {
      body,
      own: () => [...subjects.flatMap(membersOf), ...locals, ...program.declarations.filter(isDeclaredAbove)],
      find: (key) =>
        subjects.map((type) => findMember(type, key)).find(Boolean) ??
        locals.find(({ name }) => name.toUpperCase() === key) ??
        globals.get(key) ??
        findInLibrary(key),
    };
  };
}
