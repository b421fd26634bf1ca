/** Pascal that is safe to print. It comes only from our own literals and from the quoting below. */
export class Code {
  constructor(readonly text: string) {}
}

/** Text becomes a string constant, and a list an array. */
export type Operand = Code | string | number | boolean | readonly Operand[];

function quoteString(text: string): string {
  // A `#` after a brace would start a preprocessor directive.
  const pieces = text.split(/([\p{Cc}\u2028\u2029\uFEFF]|(?<=\{)#)/u);
  const quoted = pieces.map((piece, index) =>
    index % 2 === 1 ? `#${piece.charCodeAt(0)}` : piece && `'${piece.replaceAll("'", "''")}'`,
  );
  return quoted.join("") || "''";
}

function print(operand: Operand): string {
  if (operand instanceof Code) return operand.text;
  if (typeof operand === "string") return quoteString(operand);
  if (typeof operand === "boolean") return operand ? "True" : "False";
  return typeof operand === "number" ? String(operand) : `[${operand.map(print).join(", ")}]`;
}

/** The one way from users' text into Pascal. */
export function pascal(literals: TemplateStringsArray, ...operands: Operand[]): Code {
  return new Code(String.raw({ raw: literals }, ...operands.map(print)));
}

export function joinCode(parts: readonly Operand[], separator: string): Code {
  return new Code(parts.map(print).join(separator));
}

/** A name made of `text`, without what a Pascal name cannot hold. */
export function identifier(text: string): Code {
  return new Code(text.replace(/\W/g, "").replace(/^(?![a-z_])/i, "_"));
}

/** Must start a line, as only such a comment is hidden from the preprocessor. A final backslash would run on. */
export function comment(text: string): Code {
  const line = text.replace(/[\p{Cc}\s]+/gu, " ").replace(/[\\ ]+$/, "");
  return new Code(`// ${line}`.trimEnd());
}
