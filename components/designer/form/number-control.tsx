import { type ReactNode, useState } from "react";
import type { ControlProps } from "./control-props";

type Props = ControlProps<number> & { min: number; max: number; unit?: string };

/** What is typed on the way to a valid number stays in the box and is not stored. */
export function NumberControl({ value, onChange, min, max, unit, ...shared }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  function type(typed: string): void {
    const number = Number(typed);
    const isValid = typed !== "" && Number.isInteger(number) && min <= number && number <= max;
    setDraft(isValid ? undefined : typed);
    if (isValid) onChange(number);
  }
  function settle(): void {
    if (draft) onChange(Math.min(max, Math.max(min, Math.round(Number(draft)))));
    setDraft(undefined);
  }
  return (
    <div className="flex items-center gap-2">
      <input
        {...shared}
        type="number"
        min={min}
        max={max}
        className="control tabular-nums"
        value={draft ?? value}
        onChange={(event) => type(event.target.value)}
        onBlur={settle}
      />
      {unit && <span className="text-muted">{unit}</span>}
    </div>
  );
}
