import { BOOLEAN, INTEGER, STRING } from "../../pascal/model/base-types";
import { isByReference, type RoutineSymbol } from "../../pascal/model/symbols";
import { eventOf } from "./describe-symbol";

/** How an entry can use a routine: as its Check, before or after it installs, or in a {code:...} constant. */
export type RoutineRole = "check" | "step" | "value";

export function roleOf(routine: RoutineSymbol): RoutineRole | undefined {
  const { parameters, result } = routine.signature;
  const isPassable = parameters.every(
    (parameter) => !isByReference(parameter) && [STRING, INTEGER, BOOLEAN].includes(parameter.type),
  );
  if (!isPassable || routine.origin === "dll" || eventOf(routine)) return undefined;
  if (result === BOOLEAN) return "check";
  if (result.kind === "void") return "step";
  return result === STRING && parameters.length === 1 && parameters[0]?.type === STRING ? "value" : undefined;
}
