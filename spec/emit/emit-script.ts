import { type BuildTarget, configure } from "../configurations/configure";
import type { FieldRef } from "../parts";
import type { PayloadListing } from "../payload";
import type { Spec } from "../schema";
import { CodeSection } from "./code-section";
import { linesOf } from "./entry-lines";
import { Layout, type Line } from "./layout";
import { quoteComment, quoteDefine } from "./quote";
import { type Origin, ScriptText } from "./script-text";
import type { AssetStatement } from "./statement";
import { type OwnedStatement, statementsOf } from "./statements-of";
import { Symbols } from "./symbols";

export type EmittedScript = {
  text: string;
  origins: Origin[];
  /** The files that must be made from assets before the script compiles. */
  assets: OwnedStatement<AssetStatement>[];
};

const HEADING = "; Made with Setupsmith, for Inno Setup 6.4.";

export function emitScript(spec: Spec, payload: PayloadListing, target?: BuildTarget): EmittedScript {
  const context = { spec: configure(spec, target), payload, assets: [] };
  const statements = [...statementsOf(context)];
  const assets = statements.filter(
    (each): each is OwnedStatement<AssetStatement> => each.statement.section === "Asset",
  );
  const [script, code] = [new ScriptText(), new CodeSection()];
  const assetPaths = new Set(assets.map(({ statement }) => statement.path));
  const printing = { context, code, symbols: new Symbols(context.spec), assetPaths };
  const layout = new Layout(script);
  const [settled, computed]: [Line[], Line[]] = [[], []];
  const written = new Set<string>();

  for (const { statement, owner } of statements) {
    if (statement.section === "Code") code.add({ ...statement, field: { ...owner, name: statement.field } });
    else if (statement.section === "Define") {
      const text = (statement.comment ? quoteComment(statement.comment) : "") + quoteDefine(statement);
      const line = { pieces: [{ text, field: owner }], owner, defines: statement.name };
      (statement.expression !== undefined && "list" in owner ? computed : settled).push(line);
    } else if (statement.section === "Text") {
      layout.addText(statement, { ...owner, name: "text" });
      written.add(statement.text.replace(/\bSs[a-z]+_\w+/gi, "{code:$&"));
    } else if (statement.section !== "Asset") {
      for (const pieces of linesOf(statement, owner, printing)) {
        const key = `${statement.section} ${pieces.map(({ text }) => text).join()}`;
        // Entries may need the same line, such as the one for a shared parent key.
        if (statement.repeats || !written.has(key)) layout.add(statement.section, { pieces, owner });
        written.add(key);
      }
    }
  }

  for (const line of [...settled, ...computed]) layout.add("", line);
  for (const line of code.lines([...written].join("\n"), context.spec.code)) layout.add("Code", line);
  script.line([{ text: HEADING }]);
  layout.print(settled.length);
  return { text: script.text, origins: script.origins, assets };
}

export function fieldAt({ origins }: EmittedScript, offset: number): FieldRef | undefined {
  return origins.find(({ start, end }) => start <= offset && offset <= end)?.field;
}

/** The script as a file. The byte-order mark tells every Inno Setup version that it is UTF-8. */
export function encodeScript({ text }: EmittedScript): Uint8Array {
  return new TextEncoder().encode(`\uFEFF${text}`);
}
