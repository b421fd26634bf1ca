import {
  generatedText,
  joinLines,
  type Phrase,
  phraseOf,
  type SourceLine,
  skipBlanks,
  sliceLine,
  spanOf,
  trimmedPhrase,
} from "../source/source-line";
import { DIRECTIVES, directiveAt } from "./directives";
import type { Actual } from "./expression/bind-arguments";
import { LOCAL_LENGTH } from "./expression/evaluator";
import { Lexer } from "./expression/lexer";
import { Cell, type NumberedLine, newArray } from "./expression/values";
import { Failure, unknownName } from "./failure";
import { expandInline } from "./inline";
import type { Session } from "./session";

const STEPS_PER_DIRECTIVE = 4;

/** Reads the lines of a file. An error ends its line, and the next one is read. */
export function readLines(session: Session, file: string, lines: readonly SourceLine[]): void {
  const { unit, position, report } = session;
  const { here } = report;
  for (const [index, line] of lines.entries()) {
    if (line.text === "" && index === lines.length - 1) break;
    const whole = joinSpanned(session, { line, file, number: index + 1 });
    if (!whole) continue;
    try {
      runLine(session, whole);
    } catch (error) {
      report.recover(error);
      const { text } = whole.line;
      const found = directiveAt(whole.line, skipBlanks(text, text.indexOf("#") + 1));
      if (unit.recording || !found?.directive.isHarmless) session.isComplete = false;
    }
  }
  session.position = position;
  report.here = here;
}

/** A line that ends in a blank and the span symbol goes on in the next. Gives nothing until the last has come. */
function joinSpanned({ unit, budget }: Session, numbered: NumberedLine): NumberedLine | undefined {
  const { line } = numbered;
  const { text } = line;
  budget.spend(1);
  const goesOn = text.length > 2 && text.at(-1) === unit.options.spanSymbol && text.charCodeAt(text.length - 2) <= 32;
  if (!goesOn && unit.pending.length === 0) return numbered;
  budget.spend(STEPS_PER_DIRECTIVE);
  unit.pending.push({ ...numbered, line: sliceLine(line, skipBlanks(text, 0), text.length - Number(goesOn)) });
  if (goesOn) return undefined;
  const [first = numbered, ...others] = unit.pending.splice(0);
  return {
    ...first,
    line: joinLines(
      first.line,
      others.map((other) => other.line),
    ),
  };
}

function runLine(session: Session, numbered: NumberedLine): void {
  const { unit, budget } = session;
  const { line } = numbered;
  const { text } = line;
  const start = skipBlanks(text, 0);
  session.position = numbered;
  budget.spend(1 + text.length / 32);
  if (text[start] === "#") {
    runDirective(session, numbered, start);
    return;
  }
  if (start === text.length && !unit.options.general.has("e")) return;
  // An empty line gets through even a skipped block, which the line numbers of Find and #insert show.
  if (text.startsWith("//", start) || !(unit.recording || unit.conditionals.isActive || text === "")) return;
  session.report.here = phraseOf(line);
  if (unit.recording) unit.recording.lines.push(numbered);
  else if (text[start] === ";" || !text.includes(unit.options.inlineStart)) unit.output.add(line);
  else unit.output.addComputed(expandInline(session, line));
}

function runDirective(session: Session, numbered: NumberedLine, hash: number): void {
  const { unit, report } = session;
  const { conditionals } = unit;
  const { line } = numbered;
  const whole = trimmedPhrase(line);
  const nameStart = skipBlanks(line.text, hash + 1);
  const { directive, name } = directiveAt(line, nameStart) ?? {};
  report.here = whole;
  if (!unit.recording && !conditionals.isActive && !directive?.isConditional) return;
  if (!directive || !name) throw unknownDirective(whole, nameStart);
  if (unit.recording && directive !== DIRECTIVES.endsub) {
    if (directive === DIRECTIVES.sub) throw new Failure("unbalanced-subroutine", "A #sub cannot stand inside another.");
    unit.recording.lines.push(numbered);
    return;
  }
  if (directive.only === "inline")
    throw new Failure("misplaced-directive", `#${name.text} can only stand inside a line, as {#${name.text} ...}.`);
  session.budget.spend(STEPS_PER_DIRECTIVE + line.text.length / 2);
  const lexer = new Lexer(phraseOf(line, name.end), unit.options.parser, session.warn);
  const invocation = { session, name, lexer, conditionals };
  if ("emit" in directive) unit.output.addComputed(generatedText(directive.emit(invocation), spanOf(whole)));
  else directive.run(invocation);
}

function unknownDirective(whole: Phrase, nameStart: number): Failure {
  const { line } = whole;
  const word = /^\$?\w{0,60}/.exec(line.text.slice(nameStart))?.[0] ?? "";
  const name = phraseOf(line, nameStart, nameStart + word.length);
  if (/^[\d$]/.test(word)) {
    const advice = `Move #${word} to the end of the line above, or put '' + before it.`;
    const message = `A line that starts with # goes to the preprocessor, even in [Code]. ${advice}`;
    return new Failure("line-starts-with-hash", message, phraseOf(line, whole.start, name.end), `'' + #${word}`);
  }
  if (Object.hasOwn(DIRECTIVES, word.toLowerCase()))
    return new Failure("unknown-preprocessor-directive", `#${word} must be followed by a blank.`, name, `${word} `);
  if (word === "preproc")
    return new Failure("misplaced-directive", "#preproc must be the first line, and name builtin or ispp.", whole);
  const message = word
    ? `#${word} is not a preprocessor directive.`
    : "A directive must follow #. Comments start with ;.";
  return unknownName("unknown-preprocessor-directive", message, word ? name : whole, Object.keys(DIRECTIVES));
}

/** Arguments fill `Local`, and named ones become private variables too. Variables are passed by reference. */
export function runSubroutine(session: Session, lines: NumberedLine[], actuals: Actual[]): void {
  const { scopes, unit, report, budget, position } = session;
  const { here } = report;
  const { depth } = unit.conditionals;
  const surplus = actuals[LOCAL_LENGTH];
  if (surplus) throw new Failure("wrong-arguments", `A subroutine takes up to ${LOCAL_LENGTH} arguments.`, surplus.at);
  budget.spend(STEPS_PER_DIRECTIVE * 2);
  const run = (): void => {
    const local = newArray(LOCAL_LENGTH);
    scopes.define("Local", "private", local);
    for (const [index, { name, operand }] of actuals.entries()) {
      const cell = operand instanceof Cell ? operand : new Cell(operand);
      local.cells.set(index, cell);
      if (name) scopes.define(name.text, "private", { kind: "variable", cell });
    }
    // The official preprocessor does not set this back afterwards.
    unit.file.visibility = "private";
    for (const line of lines) runLine(session, line);
  };
  try {
    budget.nested(() => scopes.within(run));
  } catch (error) {
    unit.conditionals.unwindTo(depth);
    throw error;
  }
  session.position = position;
  report.here = here;
}
