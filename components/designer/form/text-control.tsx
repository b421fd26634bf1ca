import type { ReactNode } from "react";
import { type ControlProps, storable } from "./control-props";
import { useEditableFallback } from "./use-editable-fallback";

type Props = ControlProps & { fallback: string; multiline?: boolean };

export function TextControl({ value, onChange, fallback, multiline, ...shared }: Props): ReactNode {
  const Input = multiline ? "textarea" : "input";
  return (
    <Input
      {...shared}
      {...useEditableFallback(value, fallback)}
      rows={multiline ? 4 : undefined}
      className="control"
      autoComplete="off"
      spellCheck={false}
      onChange={(event) => onChange(storable(event.target.value))}
    />
  );
}
