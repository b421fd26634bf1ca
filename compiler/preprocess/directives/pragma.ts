import type { Lexer } from "../expression/lexer";
import { parseAssignment } from "../expression/parser";
import { Failure, FatalFailure, FollowingFailure, scriptError, unknownName } from "../failure";
import { switched } from "../options";
import { evaluateInteger, evaluateText, type Invocation } from "./directive";

export const PRAGMAS: Record<string, (invocation: Invocation) => void> = {
  option({ lexer, session: { unit } }) {
    for (const [letter, isOn] of readSwitches(lexer))
      unit.options.general = switched(unit.options.general, letter, isOn);
  },
  parseroption({ lexer, session: { unit } }) {
    for (const [letter, isOn] of readSwitches(lexer)) unit.options.parser = switched(unit.options.parser, letter, isOn);
  },
  include(invocation) {
    invocation.session.unit.options.includePath = readText(invocation);
  },
  inlinestart(invocation) {
    invocation.session.unit.options.inlineStart = readSymbol(invocation);
  },
  inlineend(invocation) {
    invocation.session.unit.options.inlineEnd = readSymbol(invocation);
  },
  spansymbol(invocation) {
    invocation.session.unit.options.spanSymbol = readSymbol(invocation).charAt(0);
  },
  verboselevel(invocation) {
    invocation.session.unit.options.general.add("v");
    evaluateInteger(invocation, parseAssignment(invocation.lexer));
  },
  message: (invocation) => invocation.session.report.notice("script-message", readText(invocation)),
  warning: (invocation) => invocation.session.report.warning("script-warning", readText(invocation)),
  error(invocation) {
    throw scriptError(readText(invocation));
  },
};

/** A #pragma that cannot be understood is only a warning. */
export function pragma(invocation: Invocation): void {
  try {
    const name = invocation.lexer.expectName();
    const run = Object.hasOwn(PRAGMAS, name.value) ? PRAGMAS[name.value] : undefined;
    if (!run) throw unknownName("unknown-pragma", `${name.text} is not a known kind.`, name, Object.keys(PRAGMAS));
    run(invocation);
  } catch (error) {
    if (!(error instanceof Failure) || error instanceof FatalFailure || error instanceof FollowingFailure) throw error;
    invocation.session.budget.spend(200);
    invocation.session.report.warning("ignored-pragma", `This #pragma is ignored. ${error.message}`, error.place);
  }
}

function readText(invocation: Invocation): string {
  const text = evaluateText(invocation, parseAssignment(invocation.lexer));
  invocation.lexer.expectEnd();
  invocation.session.budget.spendOnText(text.length);
  return text;
}

function readSymbol(invocation: Invocation): string {
  const text = readText(invocation);
  if (text === "") throw new Failure("wrong-type", "The text must not be empty.");
  return text;
}

function* readSwitches(lexer: Lexer): Generator<[letter: string, isOn: boolean]> {
  lexer.expect("-");
  do {
    const letter = lexer.expectName();
    if (letter.text.length > 1) throw new Failure("preprocessor-syntax", "An option is one letter.", letter);
    const isOn = lexer.accept("+");
    if (!isOn) lexer.expect("-");
    yield [letter.value, isOn];
  } while (lexer.accept("-"));
  lexer.expectEnd();
}
