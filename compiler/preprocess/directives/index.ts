import { type Phrase, phraseOf, type SourceLine } from "../../source/source-line";
import { parseSequence, parseToEnd } from "../expression/parser";
import { toText } from "../expression/values";
import { scriptError } from "../failure";
import { define, dimension, undefine } from "./define";
import { type Directive, evaluate, evaluateInteger, type Invocation } from "./directive";
import { beginSubroutine, endSubroutine, fileExists, holds, isDefined, loop } from "./flow";
import { include, prepareFile } from "./include";
import { pragma } from "./pragma";

const opening = (test: (invocation: Invocation) => boolean, wanted = true): Directive => ({
  isConditional: true,
  run: (invocation) => invocation.conditionals.open(invocation.name, () => test(invocation) === wanted),
});

const ignored: Directive = {
  run: ({ session, name }) => session.warn("ignored-directive", name, `#${name.text} has no effect.`),
};

export const EMIT: Directive = {
  shorthand: "=",
  emit: (invocation) => toText(evaluate(invocation, parseToEnd(invocation.lexer))),
};

const EXPR: Directive = { shorthand: "!", run: (invocation) => evaluate(invocation, parseToEnd(invocation.lexer)) };

export const DIRECTIVES: Record<string, Directive> = {
  define: { shorthand: ":", isHarmless: true, run: define },
  undef: { isHarmless: true, run: undefine },
  dim: { only: "line", run: (invocation) => dimension(invocation, false) },
  redim: { run: (invocation) => dimension(invocation, true) },
  if: { ...opening(holds), shorthand: "?" },
  ifdef: opening(isDefined),
  ifndef: opening(isDefined, false),
  ifexist: opening(fileExists),
  ifnexist: opening(fileExists, false),
  elif: {
    isConditional: true,
    run: (invocation) => invocation.conditionals.otherwiseIf(invocation.name, () => holds(invocation)),
  },
  else: { shorthand: "^", isConditional: true, run: ({ conditionals, name }) => conditionals.otherwise(name) },
  endif: { shorthand: ".", isConditional: true, run: ({ conditionals, name }) => conditionals.close(name) },
  for: { run: loop },
  sub: { only: "line", run: beginSubroutine },
  endsub: { only: "line", run: endSubroutine },
  include: { shorthand: "+", only: "line", run: include },
  file: { only: "inline", emit: prepareFile },
  emit: EMIT,
  echo: EMIT,
  expr: EXPR,
  call: EXPR,
  env: {
    shorthand: "%",
    emit({ lexer, session }) {
      const name = lexer.expectName();
      lexer.expectEnd();
      return session.files.environment(name.text);
    },
  },
  insert: {
    only: "line",
    run: (invocation) =>
      invocation.session.unit.output.moveTo(Number(evaluateInteger(invocation, parseSequence(invocation.lexer)))),
  },
  append: { only: "line", run: ({ session }) => session.unit.output.moveTo(-1) },
  pragma: { run: pragma },
  error: {
    run({ lexer }) {
      throw scriptError(lexer.rest().text.trim());
    },
  },
  line: ignored,
  import: ignored,
  endloop: { ...ignored, only: "line" },
};

const BY_NAME = new Map(Object.entries(DIRECTIVES));
const BY_SHORTHAND = new Map([...BY_NAME.values()].map((directive) => [directive.shorthand ?? "none", directive]));
const NAME = /echo|call|[a-z]+/iy;

/** A name must be followed by a blank or `closing`, but for `echo` and `call`, which are mere prefixes. */
export function directiveAt(
  line: SourceLine,
  at: number,
  closing = "",
): { directive: Directive; name: Phrase } | undefined {
  const { text } = line;
  const short = BY_SHORTHAND.get(text.charAt(at));
  if (short) return { directive: short, name: phraseOf(line, at, at + 1) };
  NAME.lastIndex = at;
  const word = NAME.exec(text)?.[0].toLowerCase() ?? "";
  const directive = BY_NAME.get(word);
  const after = text.charAt(at + word.length);
  const isWhole = after <= " " || after === closing || word === "echo" || word === "call";
  return directive && isWhole ? { directive, name: phraseOf(line, at, at + word.length) } : undefined;
}
