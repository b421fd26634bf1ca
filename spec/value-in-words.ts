import type { Condition } from "./conditions/condition";
import { describeCondition } from "./conditions/describe-condition";
import type { Field, Row, Value, Values, Variant } from "./kinds/fields";
import type { Context } from "./kinds/kind";
import { toTyped } from "./text/template";
import { titleOf } from "./titles";

function variantInWords(variant: Variant | undefined, item: Values, context: Context): string {
  const values = Object.entries(variant?.fields ?? {})
    .filter(([name]) => item[name] !== "")
    .map(([name, field]) => valueInWords(field, item[name] ?? field.initial, context));
  return [variant?.label, values.join(", ")].filter(Boolean).join(": ");
}

/** Any field's value on one line, for comparing it with another. */
export function valueInWords(field: Field<Value> | undefined, value: Value, context: Context): string {
  const control = field?.control;
  switch (control?.type) {
    case "toggle":
      return value ? "On" : "Off";
    case "choice":
      return control.choices.find((choice) => choice.value === value)?.label ?? String(value);
    case "reference":
      return value ? titleOf({ list: control.list, id: String(value) }, context) : control.none;
    case "references":
      return (value as string[]).map((id) => titleOf({ list: control.list, id }, context)).join(", ") || "None";
    case "rows":
      return (
        (value as Row[]).map((row) => variantInWords(control.variants[row.type], row, context)).join("; ") || "None"
      );
    case "condition":
      return value ? describeCondition(value as Condition, context) : control.none;
    case "template":
      return toTyped(String(value)) || "(empty)";
    default:
      return (typeof value === "string" ? value : JSON.stringify(value)) || "(empty)";
  }
}
