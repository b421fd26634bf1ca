import type { ReactNode } from "react";
import { useSuggestions } from "../variables/use-suggestions";
import type { ControlProps } from "./control-props";
import { useEditableFallback } from "./use-editable-fallback";

type Props = ControlProps & { fallback: string; multiline?: boolean };

export function TextControl({ value, onChange, fallback, multiline, ...shared }: Props): ReactNode {
  const Input = multiline ? "textarea" : "input";
  const { boxProps, popup } = useSuggestions(multiline ? "nothing" : "fixed", onChange);
  return (
    <>
      <Input
        {...shared}
        {...useEditableFallback(value, fallback)}
        rows={multiline ? 4 : undefined}
        className="control"
        autoComplete="off"
        spellCheck={false}
        {...boxProps}
      />
      {popup}
    </>
  );
}
