import type { Range } from "../../pascal/findings";
import type { PascalSymbol } from "../../pascal/model/symbols";
import type { Analysis } from "../analysis";
import type { Position } from "../answers";
import { type Mention, type NameKind, namesIn, subjectOf } from "../mention";
import { symbolAt } from "./designator";
import type { Scope } from "./scope";

/** The library's routines whose first argument names things of the script. */
export const NAMING_ROUTINES: Record<string, NameKind> = {
  WIZARDISCOMPONENTSELECTED: "component",
  ISCOMPONENTSELECTED: "component",
  WIZARDSELECTCOMPONENTS: "component",
  WIZARDISTASKSELECTED: "task",
  ISTASKSELECTED: "task",
  WIZARDSELECTTASKS: "task",
  CUSTOMMESSAGE: "message",
};

function declaredSymbols({ program }: Analysis["pascal"]): Set<PascalSymbol> {
  const inside = (symbol: PascalSymbol): readonly PascalSymbol[] => {
    if (symbol.kind === "routine") return symbol.signature.parameters;
    return symbol.kind === "type" && symbol.type.kind === "record" ? symbol.type.fields : [];
  };
  const used = program.references.map(({ symbol }) => symbol);
  return new Set([
    ...program.declarations,
    ...program.declarations.flatMap(inside),
    ...program.bodies.flatMap(({ locals }) => locals),
    ...used,
  ]);
}

export function pascalMentions({ pascal, documents }: Analysis, scopeAt: (at: Position) => Scope): Mention[] {
  const found = new Map<string, Mention>();
  function add(subject: PascalSymbol, range: Range, declares: boolean): void {
    const span = pascal.spanOf(range);
    // A name that a macro wrote has no place of its own.
    const typed = documents.get(span.file)?.text.slice(span.start, span.end);
    if (typed?.toUpperCase() === subject.name.toUpperCase())
      found.set(`${span.start}:${span.file}`, { subject, span, declares });
  }
  for (const { symbol, ...range } of pascal.program.references) add(symbol, range, false);
  for (const symbol of declaredSymbols(pascal)) if (symbol.declaredAt) add(symbol, symbol.declaredAt, true);

  const mentions = [...found.values()];
  for (const { file, tokens } of documents.values()) {
    tokens.forEach(({ kind, key, start, end }, index) => {
      const [named, argument] = [NAMING_ROUTINES[key], tokens[index + 2]];
      if (named && argument?.kind === "string") {
        for (const { name, span } of namesIn(argument.text, file, argument.start))
          mentions.push({ subject: subjectOf(named, name), span });
      }
      // The checker has not seen names near a syntax error, or in a branch that the preprocessor leaves out.
      if (kind !== "name" || found.has(`${start}:${file}`)) return;
      const subject = symbolAt(tokens, index, scopeAt({ file, offset: start }));
      if (subject) mentions.push({ subject, span: { file, start, end } });
    });
  }
  return mentions;
}
