import type { ReactNode } from "react";
import type { Choice, Field, Value } from "@/spec/kinds/fields";
import { toTyped } from "@/spec/text/template";
import { Select } from "../../ui/select";
import type { ControlProps } from "../form/control-props";
import { FieldControl } from "../form/field-control";

type Props = ControlProps<Value> & { name: string; field: Field<Value>; choices?: readonly Choice[] };

const LONG_FIELDS = ["path", "other", "key", "call"];

function withCurrent(choices: readonly Choice[], value: string): readonly Choice[] {
  const isOffered = choices.some((choice) => choice.value === value);
  return isOffered ? choices : [{ value, label: toTyped(value) || "Choose one" }, ...choices];
}

/** A field's editor, sized to stand inside a sentence. */
export function TestField({ name, field, choices, ...shared }: Props): ReactNode {
  const { control, label, help } = field;
  const { id, value, onChange } = shared;
  if (control.type === "toggle") {
    return (
      <label className="flex h-9 items-center gap-1.5 px-1">
        <input
          type="checkbox"
          className="size-4 accent-accent"
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
        {label}
      </label>
    );
  }
  const isTyped = !choices && ["template", "text", "function"].includes(control.type);
  const width = LONG_FIELDS.includes(name) ? "flex-[3_1_16rem]" : "max-w-56 flex-[1_1_9rem]";
  return (
    <div className={isTyped ? `relative min-w-0 [&_p]:hidden ${width}` : "relative max-w-72"}>
      <label htmlFor={id} className="sr-only">
        {label}
      </label>
      {choices ? (
        <Select {...shared} value={String(value)} options={withCurrent(choices, String(value))} />
      ) : (
        <FieldControl {...shared} field={field} />
      )}
      {isTyped && value === "" && (
        <span aria-hidden className="pointer-events-none absolute top-2 right-9 left-3.5 truncate text-muted">
          {help ?? label}
        </span>
      )}
    </div>
  );
}
