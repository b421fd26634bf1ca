import type { TypeSyntax } from "../../pascal/parse/syntax";
import type { Program } from "../program";
import type { RuleContext } from "../rule";
import { allStatements, ownExpressions, usesIn } from "../syntax-walk";

/** The declaration that a name leads to. Two types are the same only if this is. */
function resolve(type: TypeSyntax | undefined, { types }: Program): TypeSyntax | undefined {
  const followed = new Set<TypeSyntax>();
  let current = type;
  while (current?.kind === "named" && !followed.has(current)) {
    followed.add(current);
    current = types.get(current.name.key) ?? current;
  }
  return current;
}

/** The engine converts a fixed array to an open one, but not rows of one fixed type to rows of another. */
export function checkFixedArrays({ program, warn }: RuleContext): void {
  const arrayOf = (type: TypeSyntax | undefined): Extract<TypeSyntax, { kind: "array" }> | undefined => {
    const resolved = resolve(type, program);
    return resolved?.kind === "array" ? resolved : undefined;
  };
  const fixedRowsOf = (type: TypeSyntax | undefined): TypeSyntax | undefined => {
    const row = arrayOf(arrayOf(type)?.element);
    return row?.bounds && row;
  };
  const routines = [...program.routines.values()];
  if (!routines.some(({ parameters }) => parameters.some(({ type }) => fixedRowsOf(type)))) return;

  for (const { body, locals } of routines) {
    for (const use of allStatements(body).flatMap(ownExpressions).flatMap(usesIn)) {
      for (const [index, value] of use.arguments.entries()) {
        const wanted = program.routines.get(use.name.key)?.parameters[index]?.type;
        if (value.kind !== "name" || !fixedRowsOf(wanted) || arrayOf(wanted)?.bounds) continue;
        const given = locals.get(value.name.key) ?? program.variables.get(value.name.key);
        if (!arrayOf(given)?.bounds || fixedRowsOf(given) === fixedRowsOf(wanted)) continue;
        const fault = `Passing the fixed array ${value.name.text} to this open array fails with "Type Mismatch" when it runs.`;
        warn("fixed-array-as-open-array", value, `${fault} Declare one named type for the rows of both.`);
      }
    }
  }
}
