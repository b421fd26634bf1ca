import type { ReactNode } from "react";
import type { ListName } from "@/spec";
import { type Entry, withFallbacks } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { type Option, Select } from "../../ui/select";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";
import type { ControlProps } from "./control-props";

function useOptions(list: ListName): Option[] {
  const { spec, context } = useDesigner();
  const kind = entryKindOf(list);
  return (spec[list] as Entry[]).map((entry) => ({
    value: entry.id,
    label: kind.summary(withFallbacks(kind, entry, context), context).title || "Unnamed",
  }));
}

export function ReferenceControl({ list, none, ...props }: ControlProps & { list: ListName; none: string }): ReactNode {
  const options = [{ value: "", label: none }, ...useOptions(list)];
  const isKnown = options.some(({ value }) => value === props.value);
  return <Select {...props} options={isKnown ? options : [...options, { value: props.value, label: "Deleted" }]} />;
}

export function ReferencesControl({
  list,
  label,
  value,
  onChange,
  id,
}: ControlProps<string[]> & { list: ListName; label: string }): ReactNode {
  // An entry never refers to itself, and a control's id is that of its entry and then a field's name.
  const ownerId = id.replace(/\w+$/, "");
  const options = useOptions(list).filter((option) => fieldDomId({ list, id: option.value }) !== ownerId);
  return (
    <fieldset id={id} tabIndex={-1} aria-label={label} className="grid min-w-0 gap-1.5">
      {options.map((option) => (
        <label key={option.value} className="flex items-center gap-2">
          <input
            type="checkbox"
            className="size-4 accent-accent"
            checked={value.includes(option.value)}
            onChange={({ target }) =>
              onChange(target.checked ? [...value, option.value] : value.filter((other) => other !== option.value))
            }
          />
          <span className="truncate">{option.label}</span>
        </label>
      ))}
      {options.length === 0 && (
        <p className="text-muted">There is no {entryKindOf(list).label.toLowerCase()} to choose.</p>
      )}
    </fieldset>
  );
}
