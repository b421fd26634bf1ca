import type { Finding, Range } from "../findings";

// biome-ignore format: one word a line would hide the list
export const KEYWORDS = [
  "and", "array", "as", "begin", "case", "chr", "class", "const", "constructor", "destructor", "div", "do", "downto",
  "else", "end", "except", "exit", "export", "external", "finalization", "finally", "for", "forward", "function",
  "goto", "if", "implementation", "in", "inherited", "initialization", "interface", "is", "label", "mod", "nil", "not",
  "of", "or", "ord", "out", "override", "private", "procedure", "program", "property", "protected", "public",
  "published", "record", "repeat", "set", "shl", "shr", "then", "to", "try", "type", "unit", "until", "uses", "var",
  "virtual", "while", "with", "xor",
] as const;

// biome-ignore format: as above
export const PUNCTUATION = [
  ":=", "<=", ">=", "<>", "..", ";", ",", ".", ":", "(", ")", "[", "]", "=", "<", ">", "+", "-", "*", "/", "@", "^",
] as const;

export type TokenKind =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | "name"
  | "integer"
  | "real"
  | "string"
  | "char"
  | "invalid"
  | "eof";

/** `key` is a word in upper case. An invalid token carries its problem, which counts only if the parser gets there. */
export type Token = Range & { kind: TokenKind; text: string; key: string; problem?: Finding };
