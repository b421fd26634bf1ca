import { conditionCode } from "../conditions/condition-code";
import { conditionParameters } from "../conditions/lower-condition";
import type { Context } from "../kinds/kind";
import type { Owner } from "../parts";
import { lowerTemplate } from "../pascal/template-code";
import type { CodeSection } from "./code-section";
import { fromSourceDir } from "./from-source-dir";
import { quoteDirective, quoteMessage, quoteParameter } from "./quote";
import type { Piece } from "./script-text";
import { DIRECTIVE_SECTIONS, type EntryStatement } from "./statement";
import { printSymbols, type Symbols } from "./symbols";

export type Printing = { context: Context; code: CodeSection; symbols: Symbols; assetPaths: Set<string> };

/** The lines of one statement: one for each directive, or one for a whole entry. */
export function linesOf({ section, values, when }: EntryStatement, owner: Owner, printing: Printing): Piece[][] {
  const { context, code, symbols, assetPaths } = printing;
  const isDirective = (DIRECTIVE_SECTIONS as readonly string[]).includes(section);
  const gateField = { ...owner, name: "condition" };
  const gate = when
    ? conditionParameters(when, section, context, (result) => code.declareCheck(result, gateField))
    : {};
  const pieces = Object.entries({ ...values, ...gate }).flatMap(([name, sourced = ""]) => {
    const [value, fieldName] =
      typeof sourced === "string" ? [sourced, name in gate ? "condition" : undefined] : sourced;
    const field = { ...owner, name: fieldName };
    if (section.endsWith("Messages")) {
      return value
        ? [{ text: printSymbols(`${name}=${quoteMessage(symbols.mark(String(value), field))}`), field }]
        : [];
    }
    const text =
      typeof value === "string"
        ? fromSourceDir(name, symbols.mark(lowerTemplate(value), field), field, context.spec, assetPaths)
        : code.declareCheck(conditionCode(value, context), field);
    if (text === "") return [];
    const quoted = isDirective ? `${name}=${quoteDirective(text)}` : `${name}: ${quoteParameter(name, text)}`;
    return [{ text: printSymbols(quoted), field }];
  });
  return isDirective ? pieces.map((piece) => [piece]) : [pieces];
}
