import { MAX_NESTING } from "../../limits";
import { findMember } from "../../pascal/check/members";
import type { Token } from "../../pascal/lex/tokens";
import type { PascalSymbol } from "../../pascal/model/symbols";
import { lineage, type PascalType } from "../../pascal/model/types";
import type { Scope } from "./scope";

// These read tokens backwards from the caret, as the syntax tree has little to say about a half-typed statement.

const STATEMENT_BORDERS = new Set([";", ":=", "begin", "end", "then", "do", "else", "of"]);

/** The innermost bracket that is open after the token at `index`, with the commas that follow it. */
export function openBracket(tokens: readonly Token[], index: number): { index: number; commas: number } | undefined {
  let [depth, commas] = [0, 0];
  for (let at = index; at >= 0; at--) {
    const { kind } = tokens[at] as Token;
    if (STATEMENT_BORDERS.has(kind)) break;
    if (kind === ")" || kind === "]") depth++;
    else if ((kind === "(" || kind === "[") && depth-- === 0) return { index: at, commas };
    else if (kind === "," && depth === 0) commas++;
  }
  return undefined;
}

function typeOfSymbol(symbol: PascalSymbol | undefined): PascalType | undefined {
  if (!symbol || symbol.kind === "label") return undefined;
  return symbol.kind === "routine" || symbol.kind === "property" ? symbol.signature.result : symbol.type;
}

/** What the name at `index` stands for, be it a member of what precedes it. */
export function symbolAt(tokens: readonly Token[], index: number, scope: Scope, depth = 0): PascalSymbol | undefined {
  const token = tokens[index];
  if (token?.kind !== "name" || depth > MAX_NESTING) return undefined;
  if (tokens[index - 1]?.kind !== ".") return scope.find(token.key);
  const owner = typeEndingAt(tokens, index - 2, scope, depth + 1);
  const member = owner && findMember(owner, token.key);
  // An inherited constructor makes an object of the class that it is called on.
  return member?.kind === "routine" && member.origin === "constructor" && owner
    ? { ...member, signature: { ...member.signature, result: owner } }
    : member;
}

/** The type of the expression whose last token is at `index`. */
export function typeEndingAt(tokens: readonly Token[], index: number, scope: Scope, depth = 0): PascalType | undefined {
  const kind = tokens[index]?.kind;
  if (kind !== ")" && kind !== "]") return typeOfSymbol(symbolAt(tokens, index, scope, depth));
  const open = openBracket(tokens, index - 1)?.index;
  if (open === undefined || depth > MAX_NESTING) return undefined;
  const isGrouping = kind === ")" && tokens[open - 1]?.kind !== "name";
  const before = typeEndingAt(tokens, isGrouping ? index - 1 : open - 1, scope, depth + 1);
  if (kind === ")") return before;
  const indexed = symbolAt(tokens, open - 1, scope, depth + 1);
  if (indexed?.kind === "property" && indexed.signature.parameters.length > 0) return before;
  if (before?.kind === "array" || before?.kind === "staticArray") return before.element;
  if (before?.kind !== "class") return undefined;
  return lineage(before)
    .map(({ members }) => members().defaultProperty)
    .find(Boolean)?.signature.result;
}
