import type { EntryStatement } from "../emit/statement";
import { type Field, functionCall, hidden, type Row, rows, text, toggle } from "../kinds/fields";

export const SCRIPT_GROUP = "Script";

export type MoreParameter = Row<{ name: string; value: string }>;

/** Where the fields come to `usual`, the script says `written`. So `a or b` can stay `a b` until it is edited. */
export type Spelling = Row<{ name: string; usual: string; written: string }>;

/** What an entry's line has beyond its kind's own fields. */
export type ScriptFields = {
  asWritten: boolean;
  moreParameters: MoreParameter[];
  moreFlags: string;
  spellings: Spelling[];
  comment: string;
};

export type StepFields = { beforeInstall: string; afterInstall: string };

type FieldsOf<V> = { [Name in keyof V]: Field<V[Name]> };

const group = SCRIPT_GROUP;

export function commentField(): Field<string> {
  return text({ label: "Comment", help: "The script has it above the line.", group }, { lines: true });
}

export function spellingsField(): Field<Spelling[]> {
  const fields = {
    name: text({ label: "Name" }),
    usual: text({ label: "In place of" }),
    written: text({ label: "Write" }),
  };
  const help = "How your script said it. Each holds until you change what it stands for.";
  return rows(
    { label: "Kept spellings", help, group, onlyIfSet: true },
    { spelling: { label: "Spelling", fields } },
    "Add a spelling",
  );
}

export function scriptFields(): FieldsOf<ScriptFields> {
  const fields = { name: text({ label: "Name" }), value: text({ label: "Value" }) };
  const help =
    "Setupsmith adds no clean-up, guard or default, and its own checks only warn. In a caption, & marks the shortcut key.";
  return {
    asWritten: toggle({ label: "Write just this line", help, group }, false),
    moreParameters: rows(
      { label: "Further parameters", help: "In the script's notation, such as MinVersion.", group },
      { parameter: { label: "Parameter", fields } },
      "Add a parameter",
    ),
    moreFlags: text({ label: "Further flags", help: "With spaces between them.", group }),
    spellings: spellingsField(),
    comment: commentField(),
  };
}

export function stepFields(): FieldsOf<StepFields> {
  return {
    beforeInstall: functionCall({ label: "Before it, call", help: "A procedure in your code.", group }, "step"),
    afterInstall: functionCall({ label: "After it, call", group }, "step"),
  };
}

/** The names of assets that came with a script, one on each line. They go into Setup byte for byte. */
export function keptAssetsField(): Field<string> {
  return hidden(text({ label: "Assets that are not converted" }, { lines: true }));
}

/** Marks the statement that is the item's own line, as opposed to those that its kind adds. */
export function ownLine<FieldName extends string>(
  item: ScriptFields & Partial<StepFields>,
  statement: EntryStatement<FieldName>,
): EntryStatement<FieldName> {
  return { ...statement, additions: item, comment: item.comment, repeats: item.asWritten };
}
