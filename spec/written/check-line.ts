import { closest } from "fastest-levenshtein";
import type { EntrySection } from "@/compiler/engine/entry-sections";
import { parseCall } from "../conditions/function-call";
import { type EntryStatement, textOf } from "../emit/statement";
import { type Context, error, type Finding, warning } from "../kinds/kind";
import type { Part } from "../parts";
import { combines, membersOf, parameterName, STEPS, tableOf } from "./entry-tables";
import type { ScriptFields, StepFields } from "./script-fields";
import { overrideOf } from "./settings";

/** The flags that a field of the form decides, by the field's name. */
const DECIDED_BY: Record<string, string[]> = {
  overwrite: ["ignoreversion", "comparetimestamp", "onlyifdoesntexist", "confirmoverwrite"],
  onUninstall: ["uninsdeletekey", "uninsdeletevalue", "uninsclearvalue", "uninsdeletekeyifempty"].concat([
    "uninsdeleteentry",
    "uninsdeletesection",
    "uninsdeletesectionifempty",
    "uninsalwaysuninstall",
    "uninsneveruninstall",
  ]),
  onUpgrade: ["createvalueifdoesntexist", "createkeyifdoesntexist"],
  keep: ["uninsneveruninstall"],
  keepOnUninstall: ["uninsneveruninstall"],
  register: ["regserver", "regtypelib"],
  depth: ["recursesubdirs", "createallsubdirs"],
  window: ["runhidden", "runminimized", "runmaximized"],
  wait: ["nowait", "waituntilidle", "waituntilterminated"],
  silent: ["skipifsilent", "skipifnotsilent"],
  start: ["shellexec"],
  moment: ["postinstall"],
  ticked: ["unchecked"],
  fixed: ["fixed"],
  exclusive: ["exclusive"],
};

function* checkFlags({ moreFlags }: ScriptFields, table: EntrySection, { kind }: Part): Generator<Finding> {
  for (const flag of membersOf(moreFlags.toLowerCase())) {
    const field = Object.entries(kind.fields).find(([name]) => DECIDED_BY[name]?.includes(flag))?.[1];
    if (!table.flags.includes(flag)) {
      const hint = table.flags.length > 0 ? ` Did you mean ${closest(flag, table.flags)}?` : "";
      yield error("moreFlags", "invalid-addition", `[${table.name}] has no flag "${flag}".${hint}`);
    } else if (field) {
      const message = `The further flag ${flag} holds whatever “${field.label}” says.`;
      yield { ...warning("moreFlags", "flag-beside-field", message), severity: "notice" };
    }
  }
}

function* checkParameters(item: ScriptFields, table: EntrySection, { values }: EntryStatement): Generator<Finding> {
  const given = new Set(Object.keys(values).filter((name) => textOf(values[name]) !== ""));
  for (const row of item.moreParameters) {
    const name = parameterName(table, row.name.trim());
    const kind = name ? table.parameters[name]?.kind : undefined;
    const fix = {
      title: "Remove it",
      values: { moreParameters: item.moreParameters.filter(({ id }) => id !== row.id) },
    };
    if (!name) {
      const message = `[${table.name}] has no parameter "${row.name}". It has ${Object.keys(table.parameters).join(", ")}.`;
      yield error("moreParameters", "invalid-addition", row.name ? message : "Name the parameter.", fix);
    } else if (kind && kind.parse(row.value) === undefined) {
      yield error("moreParameters", "invalid-addition", `For ${name}, use ${kind.expected}.`, fix);
    } else if (given.has(name) && !combines(name)) {
      yield warning(
        "moreParameters",
        "ignored-parameter",
        `${name} is set already, so this further one is ignored.`,
        fix,
      );
    }
    if (name) given.add(name);
  }
}

function* checkSteps(item: Partial<StepFields>): Generator<Finding> {
  for (const field of Object.values(STEPS)) {
    const call = item[field]?.trim().replace(/\bExpandConstant\s*\(\s*('(?:[^']|'')*')\s*\)/gi, "$1");
    if (!call || parseCall(call)) continue;
    yield error(
      field,
      "invalid-call",
      "Write a name, with any texts, numbers, True or False in brackets: Prepare('data').",
    );
  }
}

function* checkOverridden({ kind, item }: Part, context: Context): Generator<Finding> {
  for (const statement of kind.emit(item, context)) {
    for (const [name, sourced] of statement.section === "Setup" ? Object.entries(statement.values) : []) {
      const override = overrideOf(context.spec, name);
      if (!override || typeof sourced !== "object" || sourced[0] === "") continue;
      const edits = [{ type: "remove", list: "directives", id: override.id } as const];
      const message = `${name} under More settings replaces what this would give.`;
      yield {
        ...warning(sourced[1], "overridden", message, { title: `Remove ${name} there`, edits }),
        severity: "notice",
      };
    }
  }
}

/** Faults of an item's Script fields, and fields that something else overrules. */
export function* checkLine(part: Part, context: Context): Generator<Finding> {
  const { kind, item, owner } = part;
  if ("section" in owner || owner.list === "standardPages") {
    if (context.spec.directives.length > 0) yield* checkOverridden(part, context);
    return;
  }
  if (!("moreFlags" in item)) return;
  const fields = item as ScriptFields & Partial<StepFields>;
  yield* checkSteps(fields);
  if (fields.moreFlags === "" && fields.moreParameters.length === 0) return;
  for (const statement of kind.emit(item, context)) {
    if (!("additions" in statement) || statement.additions !== fields) continue;
    const table = tableOf(statement.section) as EntrySection;
    yield* checkFlags(fields, table, part);
    yield* checkParameters(fields, table, statement);
  }
}
