import { checkCondition } from "./conditions/check-condition";
import type { Condition } from "./conditions/condition";
import { type Context, error, type Finding } from "./kinds/kind";
import type { Part } from "./parts";
import { checkSecretUse } from "./variables/check-secret";
import { checkPlainText, checkTemplate } from "./variables/check-template";
import { type FieldVisit, fieldsOf } from "./walk-fields";

function* checkCharacters({ field, value, path }: FieldVisit, hasLines: boolean): Generator<Finding> {
  const [name = ""] = path;
  const controls = hasLines ? /[^\P{Cc}\t\n]/gu : /[^\P{Cc}\t]/gu;
  if (typeof value !== "string" || !value.match(controls)) return;
  const fix = { title: "Replace it with a space", values: { [name]: value.replace(controls, " ") } };
  const message = `${field.label} holds a line break or a control character.`;
  yield error(name, "control-character", message, fix);
}

function* checkAsset({ field, value, path }: FieldVisit, isOwnField: boolean, context: Context): Generator<Finding> {
  if (context.assets.includes(value as string)) return;
  const [name = ""] = path;
  const fix = isOwnField ? { title: "Remove it", values: { [name]: "" } } : undefined;
  yield error(name, "missing-asset", `${field.label}: "${value}" is not among the project's assets.`, fix);
}

/** Faults that a field can have whatever kind it belongs to. */
export function* checkFields({ kind, item, owner }: Part, context: Context): Generator<Finding> {
  const unused = kind.unused?.(item, context) ?? [];
  const multiline = kind.multiline?.(item) ?? [];
  for (const visit of fieldsOf(kind.fields, item)) {
    const { field, value, path } = visit;
    const { control } = field;
    const [name = ""] = path;
    if (value === "" || value === null || unused.includes(name)) continue;
    const isOwnField = kind.fields[name] === field;
    for (const finding of checkCharacters(visit, multiline.includes(name) || ("lines" in control && !!control.lines))) {
      yield isOwnField ? finding : { ...finding, fix: undefined };
    }
    if (control.type === "asset") yield* checkAsset(visit, isOwnField, context);
    if (control.type === "text") yield* checkPlainText(value as string, name, context);
    if (control.type === "template") yield* checkTemplate(value as string, name, context);
    if (control.type === "template") yield* checkSecretUse(value as string, owner, name, context);
    if (control.type === "condition") yield* checkCondition(value as Condition, name, context);
  }
}
