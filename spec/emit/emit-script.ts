import { conditionCode } from "../conditions/condition-code";
import { conditionParameters } from "../conditions/lower-condition";
import { type BuildTarget, configure } from "../configurations/configure";
import type { Context } from "../kinds/kind";
import type { FieldRef, Owner } from "../parts";
import { lowerTemplate } from "../pascal/template-code";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { CodeSection } from "./code-section";
import { quoteDefine, quoteDirective, quoteMessage, quoteParameter } from "./quote";
import { type Origin, type Piece, ScriptText } from "./script-text";
import { type AssetStatement, DIRECTIVE_SECTIONS, type EntryStatement, SECTION_ORDER } from "./statement";
import { type OwnedStatement, statementsOf } from "./statements-of";

export type EmittedScript = {
  text: string;
  origins: Origin[];
  /** The files that must be made from assets before the script compiles. */
  assets: OwnedStatement<AssetStatement>[];
};

const HEADING = "; Made with Setupsmith, for Inno Setup 6.4.";

/** The lines of one statement: one for each directive, or one for a whole entry. */
function linesOf(
  { section, values, when }: EntryStatement,
  owner: Owner,
  context: Context,
  code: CodeSection,
): Piece[][] {
  const isDirective = (DIRECTIVE_SECTIONS as readonly string[]).includes(section);
  const gateField = { ...owner, name: "condition" };
  const gate = when
    ? conditionParameters(when, section, context, (result) => code.declareCheck(result, gateField))
    : {};
  const pieces = Object.entries({ ...values, ...gate }).flatMap(([name, sourced = ""]) => {
    const [value, fieldName] =
      typeof sourced === "string" ? [sourced, name in gate ? "condition" : undefined] : sourced;
    const field = { ...owner, name: fieldName };
    if (section.endsWith("Messages")) return value ? [{ text: `${name}=${quoteMessage(String(value))}`, field }] : [];
    const text =
      typeof value === "string" ? lowerTemplate(value) : code.declareCheck(conditionCode(value, context), field);
    if (text === "") return [];
    return [
      { text: isDirective ? `${name}=${quoteDirective(text)}` : `${name}: ${quoteParameter(name, text)}`, field },
    ];
  });
  return isDirective ? pieces.map((piece) => [piece]) : [pieces];
}

export function emitScript(spec: Spec, payload: PayloadListing, target?: BuildTarget): EmittedScript {
  const context = { spec: configure(spec, target), payload, assets: [] };
  const script = new ScriptText();
  const code = new CodeSection();
  const assets: EmittedScript["assets"] = [];
  const sections = new Map(SECTION_ORDER.map((name) => [name, new Map<string, Piece[]>()]));
  script.line([{ text: HEADING }]);

  for (const { statement, owner } of statementsOf(context)) {
    if (statement.section === "Code") code.add({ ...statement, field: { ...owner, name: statement.field } });
    else if (statement.section === "Asset") assets.push({ statement, owner });
    else if (statement.section === "Define") script.line([{ text: quoteDefine(statement), field: owner }]);
    else {
      const lines = sections.get(statement.section);
      for (const pieces of linesOf(statement, owner, context, code)) {
        const key = pieces.map(({ text }) => text).join();
        // Entries may need the same line, such as the one for a shared parent key.
        if (!lines?.has(key)) lines?.set(key, pieces);
      }
    }
  }

  for (const [name, lines] of sections) {
    if (lines.size > 0) script.paragraph(`[${name}]`);
    for (const pieces of lines.values()) script.line(pieces, "; ");
  }
  code.print(script);
  return { text: script.text, origins: script.origins, assets };
}

export function fieldAt({ origins }: EmittedScript, offset: number): FieldRef | undefined {
  return origins.find(({ start, end }) => start <= offset && offset <= end)?.field;
}

/** The script as a file. The byte-order mark tells every Inno Setup version that it is UTF-8. */
export function encodeScript({ text }: EmittedScript): Uint8Array {
  return new TextEncoder().encode(`\uFEFF${text}`);
}
