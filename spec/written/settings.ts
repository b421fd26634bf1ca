import { type EntryStatement, type Statement, textOf } from "../emit/statement";
import { scriptLanguage } from "../languages/language-entry";
import type { Spec } from "../schema";

export function sameName(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.trim().toLowerCase();
}

/** The entry under More settings that replaces what the designer would write for a directive. */
export function overrideOf({ directives }: Spec, name: string): Spec["directives"][number] | undefined {
  return directives.find((entry) => sameName(entry.name, name));
}

/** A value for a directive, unless the project leaves the engine's own default unsaid. */
export function unlessDefault(value: string, engineDefault: string, { product }: Spec): string {
  return product.asWritten && value === engineDefault ? "" : value;
}

function* settings({ values }: EntryStatement, spec: Spec): Generator<EntryStatement> {
  const { spellings, comments } = spec.product;
  for (const [name, sourced] of Object.entries(values)) {
    if (sourced === undefined || overrideOf(spec, name)) continue;
    const spelling = spellings.find((row) => sameName(row.name, name) && row.usual === textOf(sourced));
    const respelled =
      spelling && (typeof sourced === "string" ? spelling.written : ([spelling.written, sourced[1]] as const));
    const comment = comments.find((row) => sameName(row.name, name))?.text;
    yield { section: "Setup", values: { [name]: respelled ?? sourced }, comment };
  }
}

/** Kinds put a language's own name before a message, and the script may call that language otherwise. */
function inScriptLanguages(statement: EntryStatement, spec: Spec): EntryStatement {
  // Without a [Languages] section, the only language has no name.
  const isNameless = spec.languages.length === 0 && spec.product.asWritten && !statement.repeats;
  const renamed = (key: string): string =>
    key.replace(/^(\w+)\./, (_, name: string) => (isNameless ? "" : `${scriptLanguage(spec, name)}.`));
  const values = Object.entries(statement.values).map(([key, value]) => [renamed(key), value]);
  return { ...statement, values: Object.fromEntries(values), blank: statement.blank?.map(renamed) };
}

/** What becomes of a kind's statement, given the project's More settings, spellings and names of languages. */
export function withProjectSettings(statement: Statement, spec: Spec): Iterable<Statement> {
  if (statement.section === "Setup") return settings(statement, spec);
  return statement.section === "Messages" || statement.section === "CustomMessages"
    ? [inScriptLanguages(statement, spec)]
    : [statement];
}
