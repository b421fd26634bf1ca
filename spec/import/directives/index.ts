import { configure } from "../../configurations/configure";
import { textOf } from "../../emit/statement";
import { statementsOf } from "../../emit/statements-of";
import { groupBy } from "../../group-by";
import { DIRECTIVES, directiveName } from "../../kinds/directive";
import type { Values } from "../../kinds/fields";
import type { Spec } from "../../schema";
import { standardPageOf } from "../../wizard/standard-pages";
import type { Spelling } from "../../written/script-fields";
import type { ImportDirectives, MappedDirectives, MappedEntry, MappingContext, Parameter } from "../mapping";
import { readMessages, textReader } from "./read-messages";
import { readSetupFields } from "./read-setup-fields";
import { SetupDraft } from "./setup-draft";

function asEntries(pairs: readonly Parameter[], spec: Spec): MappedEntry[] {
  const read = textReader(spec);
  return pairs.map((pair) => {
    const name = pair.name.includes(".") ? pair.name : (directiveName(pair.name) ?? pair.name);
    return { list: "directives", entry: { name, value: read(pair), comment: pair.comment ?? "" } };
  });
}

function pagesOf({ pages }: SetupDraft, spec: Spec): Values[] {
  return Array.from(pages, ([name, values]) => ({ ...standardPageOf(spec, name), ...values }));
}

/** By directive, what the draft's fields would print. Those that they leave unsaid are empty. */
function printedBy(draft: SetupDraft, { spec, payload }: MappingContext): Map<string, string> {
  const sections = Object.entries(draft.sections).map(([name, values]) => [
    name,
    { ...spec[name as keyof SetupDraft["sections"]], ...values },
  ]);
  const drafted: Spec = { ...spec, ...Object.fromEntries(sections), files: [], standardPages: pagesOf(draft, spec) };
  const statements = [...statementsOf({ spec: configure(drafted), payload, assets: [] })];
  return new Map(
    statements.flatMap(({ statement }) =>
      statement.section === "Setup"
        ? Object.entries(statement.values).map(([name, value]) => [name, textOf(value)] as const)
        : [],
    ),
  );
}

function meansTheSame(name: string, a: string, b: string): boolean {
  const meaning = (text: string): string => JSON.stringify(DIRECTIVES[name]?.kind.parse(text) ?? text);
  return a === b || (a !== "" && meaning(a) === meaning(b));
}

/** Fills the fields, sees what they would print, and keeps the difference as spellings and entries. */
function readSetup(pairs: readonly Parameter[], context: MappingContext): MappedDirectives {
  const groups = groupBy(pairs, ({ name }) => directiveName(name) ?? name);
  const single = new Map([...groups].flatMap(([name, [pair, twin]]) => (pair && !twin ? [[name, pair] as const] : [])));
  const draft = new SetupDraft(single, context);
  readSetupFields(draft);
  const printed = printedBy(draft, context);

  const spellings: Spelling[] = [];
  const comments: Values[] = [];
  const inFields = new Set<Parameter>();
  for (const [name, pair] of single) {
    const [written, usual] = [draft.claims.get(name), printed.get(name)];
    if (written === undefined || usual === undefined) continue;
    inFields.add(pair);
    if (!meansTheSame(name, usual, written)) spellings.push({ id: name, type: "spelling", name, usual, written });
    if (pair.comment) comments.push({ id: name, type: "comment", name, text: pair.comment });
  }
  draft.set("product", { spellings, comments });
  const pages = pagesOf(draft, context.spec).map((entry): MappedEntry => ({ list: "standardPages", entry }));
  const rest = pairs.filter((pair) => !inFields.has(pair));
  return { sections: draft.sections, entries: [...pages, ...asEntries(rest, context.spec)] };
}

export const importDirectives: ImportDirectives = (section, pairs, context) => {
  if (section === "Setup") return readSetup(pairs, context);
  const { spec } = context;
  const entries =
    section === "LangOptions" ? asEntries(pairs, spec) : readMessages(pairs, section === "CustomMessages", spec);
  return { sections: {}, entries };
};
