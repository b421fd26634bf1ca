import { conditionCode } from "../conditions/condition-code";
import { describeCondition } from "../conditions/describe-condition";
import type { Context } from "../kinds/kind";
import type { Owner } from "../parts";
import { lowerTemplate } from "../pascal/template-code";
import { lineValues } from "../written/line-values";
import type { CodeSection } from "./code-section";
import { fromSourceDir } from "./from-source-dir";
import { quoteComment, quoteDirective, quoteMessage, quoteParameter } from "./quote";
import type { Piece } from "./script-text";
import { DIRECTIVE_SECTIONS, type EntryStatement } from "./statement";
import { printSymbols, type Symbols } from "./symbols";

export type Printing = { context: Context; code: CodeSection; symbols: Symbols; assetPaths: Set<string> };

/** The lines of one statement: one for each directive, or one for a whole entry. */
export function linesOf(statement: EntryStatement, owner: Owner, printing: Printing): Piece[][] {
  const { section, blank, comment } = statement;
  const { context, code, symbols, assetPaths } = printing;
  const isDirective = (DIRECTIVE_SECTIONS as readonly string[]).includes(section);
  const values = lineValues(statement, context, {
    check: (condition) =>
      code.declareCheck(conditionCode(condition, context), { ...owner, name: "condition" }, () =>
        describeCondition(condition, context),
      ),
    step: (calls) => code.declareStep(calls, owner),
  });
  const pieces = Object.entries(values).flatMap(([name, sourced = ""]) => {
    const [value, fieldName] = typeof sourced === "string" ? [sourced] : sourced;
    if (value === "" && !blank?.includes(name)) return [];
    const field = { ...owner, name: fieldName };
    if (section.endsWith("Messages")) {
      return [{ text: printSymbols(`${quoteMessage(name)}=${quoteMessage(symbols.mark(value, field))}`), field }];
    }
    const text = symbols.mark(fromSourceDir(name, lowerTemplate(value), field, context.spec, assetPaths), field);
    const quoted = isDirective ? `${name}=${quoteDirective(text)}` : `${name}: ${quoteParameter(name, text)}`;
    return [{ text: printSymbols(quoted), field }];
  });
  if (comment && pieces[0]) pieces[0].text = quoteComment(comment) + pieces[0].text;
  return isDirective ? pieces.map((piece) => [piece]) : [pieces];
}
