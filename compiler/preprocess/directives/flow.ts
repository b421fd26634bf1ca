import { parseSequence, parseToEnd, QUESTIONS } from "../expression/parser";
import { isTrue } from "../expression/values";
import { Failure } from "../failure";
import { FUNCTIONS_BY_KEY } from "../functions";
import { findPredefined } from "../predefined";
import type { Subroutine } from "../session";
import { evaluate, evaluateInteger, evaluateText, type Invocation } from "./directive";

export function holds(invocation: Invocation): boolean {
  const condition = parseToEnd(invocation.lexer);
  const value = evaluate(invocation, condition);
  if (value === null) {
    const message = "This condition is void, so it counts as false. To see whether a name is defined, use #ifdef.";
    invocation.session.warn("void-condition", condition.at, message);
  }
  return isTrue(value);
}

export function isDefined({ lexer, session }: Invocation): boolean {
  const name = lexer.expectName();
  lexer.expectEnd();
  if (findPredefined(session, name.value) ?? session.scopes.find(name.value)) return true;
  const isFunction = FUNCTIONS_BY_KEY.has(name.value) || session.unit.subroutines.has(name.value);
  if (isFunction || QUESTIONS.has(name.value))
    session.warn("function-in-ifdef", name, `${name.text} is a function, and not a variable that may be defined.`);
  return isFunction;
}

export function fileExists(invocation: Invocation): boolean {
  const name = evaluateText(invocation, parseSequence(invocation.lexer));
  return invocation.session.files.probeEntry(name)?.isFolder === false;
}

export function loop(invocation: Invocation): void {
  const { lexer, session } = invocation;
  lexer.expect("{");
  const start = parseSequence(lexer);
  lexer.expect(";");
  const condition = parseSequence(lexer);
  lexer.expect(";");
  const step = parseSequence(lexer);
  lexer.expect("}");
  const body = parseToEnd(lexer);
  evaluate(invocation, start);
  for (const part of [condition, step, body]) session.evaluator.checkNames(part, { options: lexer.options });
  while (evaluateInteger(invocation, condition) !== 0n) {
    evaluate(invocation, body);
    evaluate(invocation, step);
  }
}

/** Of two subroutines with one name, the first stays. */
export function beginSubroutine({ lexer, session }: Invocation): void {
  const { unit } = session;
  const subroutine: Subroutine = { kind: "subroutine", name: lexer.peek(), lines: [] };
  unit.recording = subroutine;
  const name = lexer.expectName();
  if (!unit.subroutines.has(name.value)) unit.subroutines.set(name.value, subroutine);
  else session.warn("duplicate-subroutine", name, `${name.text} exists already, and calls go on using the first one.`);
  lexer.expectEnd();
}

export function endSubroutine({ session, name }: Invocation): void {
  if (!session.unit.recording) throw new Failure("unbalanced-subroutine", "No #sub is open for this #endsub.", name);
  session.unit.recording = undefined;
}
