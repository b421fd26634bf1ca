import { literal, parseTemplate } from "./template";

/** Fields hold no NUL, so it can stand for a constant while a text is taken apart. */
export const CONSTANT = "\0";

/**
 * A template as plain text with `CONSTANT` for each constant. `toTemplate` turns pieces of that text back, and must get
 * them in their order.
 */
export function markConstants(source: string): { marked: string; toTemplate(piece: string): string } {
  const parts = parseTemplate(source);
  const constants = parts.flatMap((part) => ("constant" in part ? `{${part.constant}}` : []));
  return {
    marked: parts.map((part) => ("text" in part ? part.text : CONSTANT)).join(""),
    toTemplate: (piece) => literal(piece).replaceAll(CONSTANT, () => constants.shift() ?? ""),
  };
}
