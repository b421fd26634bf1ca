import type { SignatureHelp } from "../answers";
import { type Document, indexAt } from "../document";
import type { Knowledge } from "../knowledge";
import { describeSymbol } from "./describe-symbol";
import { openBracket, symbolAt } from "./designator";

/** Marks the parameters in a heading, which `separator` divides. */
export function signatureOf(heading: string, separator: string, active: number, help?: string): SignatureHelp {
  const [from, to] = [heading.indexOf("(") + 1, heading.lastIndexOf(")")];
  let start = from;
  const written = from > 0 ? heading.slice(from, to).split(separator) : [];
  const parameters = written.map(({ length }): [number, number] => {
    start += length + separator.length;
    return [start - length - separator.length, start - separator.length];
  });
  return { heading, help, parameters, active };
}

export function pascalSignature(
  { tokens, file }: Document,
  offset: number,
  knowledge: Knowledge,
): SignatureHelp | undefined {
  const scope = knowledge.scopeAt({ file, offset });
  for (
    let bracket = openBracket(tokens, indexAt(tokens, offset - 1));
    bracket;
    bracket = openBracket(tokens, bracket.index - 1)
  ) {
    const isHeading = ["function", "procedure"].includes(tokens[bracket.index - 2]?.kind ?? "");
    const callee =
      tokens[bracket.index]?.kind === "(" && !isHeading ? symbolAt(tokens, bracket.index - 1, scope) : undefined;
    if (callee?.kind !== "routine") continue;
    const { heading = "", help } = describeSymbol(callee, knowledge.analysis);
    return signatureOf(heading, "; ", bracket.commas, help);
  }
  return undefined;
}
