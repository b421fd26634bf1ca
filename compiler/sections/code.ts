import { trimmedPhrase } from "../source/source-line";
import type { Context } from "./context";

/** The bytecode for [Code] and for `codeReferences`. It is read last, when all references are known. */
export function readCode({ sections, codeReferences, problems }: Context): Uint8Array {
  const [firstLine] = sections.lines("Code");
  if (firstLine) problems.notSupported(sections.tag("Code") ?? trimmedPhrase(firstLine), "The [Code] section");
  else
    for (const { name, span } of codeReferences)
      problems.notSupported(span, `Calling the Pascal Script routine "${name}"`);
  return new Uint8Array();
}
