import type { Expression, Statement } from "../../pascal/parse/syntax";
import { evaluate } from "../known-values";
import type { RuleContext } from "../rule";
import { allParts, allStatements, isAbort, ownExpressions, rootName } from "../syntax-walk";

/** What an unset result, which is False or empty, does. Events that are not listed take it for "carry on". */
const CONSEQUENCES: Record<string, string> = {
  INITIALIZESETUP: "Setup then closes at once, without a word",
  INITIALIZEUNINSTALL: "the uninstaller then closes at once, without a word",
  NEXTBUTTONCLICK: "Next then does nothing, and a silent install aborts",
  BACKBUTTONCLICK: "Back then does nothing",
  UPDATEREADYMEMO: "the summary on the Ready page is then empty",
};

type Flow = { leavesUnset: boolean };

const isResult = (target: Expression): boolean => rootName(target)?.key === "RESULT";

/** A call may set Result through a var parameter. */
function passesResult(expression: Expression): boolean {
  return allParts(expression).some((part) => part.kind === "call" && part.arguments.some(isResult));
}

function staysUnsetThrough(statements: readonly Statement[], flow: Flow): boolean {
  return statements.every((statement) => staysUnset(statement, flow));
}

function staysUnsetInSome(statements: readonly Statement[], flow: Flow): boolean {
  return statements.map((statement) => staysUnset(statement, flow)).includes(true);
}

/** Whether some path comes out of the statement with Result still unset. */
function staysUnset(statement: Statement, flow: Flow): boolean {
  if (isAbort(statement) || ownExpressions(statement).some(passesResult)) return false;
  switch (statement.kind) {
    case "assignment":
      return !isResult(statement.target);
    case "exit":
      flow.leavesUnset = true;
      return false;
    case "block":
    case "repeat":
      return staysUnsetThrough(statement.body, flow);
    case "with":
      return !statement.subjects.some(isResult) && staysUnset(statement.body, flow);
    case "for":
      if (isResult(statement.counter)) return false;
      staysUnset(statement.body, flow);
      return true;
    case "while":
      staysUnset(statement.body, flow);
      return evaluate(statement.condition, new Map()) !== true;
    case "if":
    case "case": {
      const { branches, otherwise } = statement;
      const inBranch = staysUnsetInSome([...branches.map(({ body }) => body), ...(otherwise ? [otherwise] : [])], flow);
      // A case of several branches is taken to list every value that occurs.
      return inBranch || (!otherwise && (statement.kind === "if" || branches.length < 2));
    }
    case "try": {
      const cleanUp = statement.handlers.flatMap(({ kind, body }) => (kind === "finally" ? body : []));
      return staysUnsetThrough(cleanUp, flow) && staysUnsetThrough(statement.body, flow);
    }
    default:
      return true;
  }
}

export function checkResults({ program, warn }: RuleContext): void {
  for (const { declaration, name, event, body } of program.routines.values()) {
    const { result } = declaration.heading;
    if (!result || (event && !CONSEQUENCES[event])) continue;
    const flow = { leavesUnset: false };
    if (!staysUnset(body, flow) && !flow.leavesUnset) continue;
    if (allStatements(body).some(({ kind }) => kind === "goto")) continue;
    const consequence =
      (event && CONSEQUENCES[event]) ?? "its caller then gets False, zero, empty text or an older value";
    const advice = event && event !== "UPDATEREADYMEMO" ? "Begin with Result := True." : "Set Result on every path.";
    warn(
      "result-not-set",
      declaration.heading.name,
      `${name} can end without setting Result: ${consequence}. ${advice}`,
    );
  }
}
