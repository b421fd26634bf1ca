import type { ReactNode } from "react";
import { type ControlProps, storable } from "./control-props";
import { useEditableFallback } from "./use-editable-fallback";

export function TextControl({ value, onChange, fallback, ...shared }: ControlProps & { fallback: string }): ReactNode {
  return (
    <input
      {...shared}
      {...useEditableFallback(value, fallback)}
      className="control"
      autoComplete="off"
      spellCheck={false}
      onChange={(event) => onChange(storable(event.target.value))}
    />
  );
}
