import { clsx } from "clsx";
import type { ReactNode } from "react";
import { parseInteger } from "@/spec/registry/data";

type Props = { value: string; digits: number; onChange(value: string): void };

/** A typed number in both bases. Choosing one rewrites it that way. */
export function NumberBases({ value, digits, onChange }: Props): ReactNode {
  const number = parseInteger(value);
  if (number === undefined) return null;
  const isDecimal = /^\s*\d+\s*$/.test(value);
  const bases = [
    { label: "Decimal", text: number.toString(), isUsed: isDecimal },
    { label: "Hexadecimal", text: `0x${number.toString(16).padStart(digits, "0")}`, isUsed: !isDecimal },
  ];
  return (
    <div className="-mt-2 grid gap-0.5 rounded-lg bg-sunken p-0.5">
      {bases.map(({ label, text, isUsed }) => (
        <button
          key={label}
          type="button"
          aria-pressed={isUsed}
          className={clsx(
            "flex min-w-0 justify-between gap-2 rounded-md px-2.5 py-1 text-xs",
            "aria-pressed:bg-surface aria-pressed:shadow-xs",
          )}
          onClick={() => onChange(text)}
        >
          <span className="text-muted">{label}</span>
          <span className="truncate font-mono">{text}</span>
        </button>
      ))}
    </div>
  );
}
