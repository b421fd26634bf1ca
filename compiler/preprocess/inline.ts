import { generatedText, joinLines, phraseOf, type SourceLine, sliceLine, spanOf } from "../source/source-line";
import { checkSize } from "./budget";
import { Conditionals } from "./conditionals";
import { directiveAt, EMIT } from "./directives";
import { Lexer } from "./expression/lexer";
import { Failure, FollowingFailure } from "./failure";
import type { Session } from "./session";

/** Stands in for a value that failed, so that the rest of the script can still be checked. */
const PLACEHOLDER = "1";
const STEPS_PER_INLINE = 25;

/** Runs the {#...} in a line. What one emits maps back to the whole of it. */
export function expandInline(session: Session, line: SourceLine): SourceLine {
  const { options } = session.unit;
  const { text } = line;
  const conditionals = new Conditionals();
  const pieces: SourceLine[] = [];
  let [copiedTo, length] = [0, 0];
  for (let start = text.indexOf(options.inlineStart); start >= 0; start = text.indexOf(options.inlineStart, copiedTo)) {
    if (conditionals.isActive && start > copiedTo) pieces.push(sliceLine(line, copiedTo, start));
    const inner = start + options.inlineStart.length;
    const found = directiveAt(line, inner, options.inlineEnd.charAt(0));
    const { directive, name } = found ?? { directive: EMIT, name: phraseOf(line, inner, inner) };
    const close = text.indexOf(options.inlineEnd, name.end);
    copiedTo = close < 0 ? text.length : close + options.inlineEnd.length;
    const whole = phraseOf(line, start, copiedTo);
    session.report.here = whole;
    session.budget.spend(STEPS_PER_INLINE + whole.text.length / 2);
    let emitted = "";
    try {
      if (close < 0)
        throw new Failure("unclosed-inline", `This ${options.inlineStart} has no closing ${options.inlineEnd}.`);
      if (!directive.isConditional && !conditionals.isActive) continue;
      if (directive.only === "line") throw new Failure("misplaced-directive", `#${name.text} needs a line of its own.`);
      const lexer = new Lexer(phraseOf(line, name.end, close), options.parser, session.warn);
      const invocation = { session, name, lexer, conditionals };
      if ("emit" in directive) emitted = directive.emit(invocation);
      else directive.run(invocation);
    } catch (error) {
      explainSwallowedName(error, name.text, text.slice(inner, Math.max(close, inner)));
      session.report.recover(error);
      session.damaged.push(spanOf(phraseOf(line)));
      emitted = PLACEHOLDER;
    }
    length += emitted.length;
    checkSize(length, "This line");
    if (emitted) pieces.push(generatedText(emitted, spanOf(whole)));
  }
  conditionals.checkClosed();
  const [first = sliceLine(line, 0, 0), ...others] = [...pieces, sliceLine(line, copiedTo)];
  return joinLines(first, others);
}

/** `{#Env}` and `{#CallHome}` look like variables, but start with the name of a directive. */
function explainSwallowedName(error: unknown, directive: string, content: string): void {
  if (!(error instanceof Failure) || error instanceof FollowingFailure || !directive || !/^\w+$/.test(content)) return;
  error.message += ` "${directive}" is read as a directive here. For a variable, write {#emit ${content}}.`;
}
