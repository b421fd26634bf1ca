import { hasErrors, type Span } from "../diagnostics/diagnostic";
import type { Problems } from "../diagnostics/problems";
import type { SourceLine } from "../source/source-line";
import { checkPascal } from "./check";
import type { Requirement } from "./check/entry-points";
import { CodeText } from "./code-text";
import { emitProgram } from "./emit";
import { MAX_BYTECODE_BYTES } from "./emit/bytes";
import type { Range } from "./findings";
import type { Program } from "./model/program";
import { parsePascal } from "./parse";
import type { SyntaxTree } from "./parse/syntax";
import { blameUnquotedDefines } from "./unquoted-defines";

/** Beyond this many, syntax errors say only that the text is not Pascal. */
const MAX_SYNTAX_ERRORS = 200;

export type PascalSource = {
  /** Of [Code], with blank lines and those that start with a semicolon. */
  lines: readonly SourceLine[];
  /** The routines that other sections call, in the order in which the official compiler meets them. */
  requirements: readonly (Requirement & { span: Span })[];
  /** For problems of the code as a whole. */
  span: Span;
};

export type PascalCompilation = {
  /** What the offsets of both trees point into. */
  text: string;
  tree: SyntaxTree;
  program: Program;
  spanOf(range: Range): Span;
  /** Present if the code has no errors. */
  bytecode?: Uint8Array;
};

export function compilePascal({ lines, requirements, span }: PascalSource, problems: Problems): PascalCompilation {
  const code = new CodeText(lines, span);
  const { tree, findings: syntaxErrors } = parsePascal(code.text);
  const { program, findings, unmet } = checkPascal(tree, requirements);
  const all = blameUnquotedDefines([...syntaxErrors.slice(0, MAX_SYNTAX_ERRORS), ...findings], code);
  for (const { severity, code: id, range, message, replacement } of all) {
    problems[severity === "error" ? "error" : "warning"](id, code.spanOf(range), message, replacement);
  }
  for (const { requirement, code: id, message } of unmet) problems.error(id, requirement.span, message);

  const isSound = !hasErrors(all) && unmet.length === 0;
  const bytecode = isSound ? emitProgram(program) : undefined;
  if (isSound && !bytecode) {
    problems.error("code-too-large", span, `The compiled code exceeds the limit of ${MAX_BYTECODE_BYTES >> 20} MiB.`);
  }
  return { text: code.text, tree, program, spanOf: (range) => code.spanOf(range), bytecode };
}
