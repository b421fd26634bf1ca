import type { Statement } from "./statement";
import type { OwnedStatement } from "./statements-of";

// Each [Setup] statement holds one directive by now.
function subjectOf(statement: Statement): string {
  return statement.section === "Setup" && "values" in statement
    ? `Setup ${Object.keys(statement.values)}`
    : statement.section;
}

function overrules(statement: Statement): boolean {
  return "overrules" in statement && statement.overrules === true;
}

/** See `overrules` of a statement. One without values only clears its section. */
export function withoutOverruled(statements: OwnedStatement[]): OwnedStatement[] {
  const decided = new Set(statements.flatMap(({ statement }) => (overrules(statement) ? subjectOf(statement) : [])));
  if (decided.size === 0) return statements;
  return statements.filter(({ statement }) =>
    overrules(statement)
      ? "values" in statement && Object.keys(statement.values).length > 0
      : !decided.has(subjectOf(statement)),
  );
}
