import { clsx } from "clsx";
import type { ReactNode } from "react";

type Props = { label: string; value: string; onChange(value: string): void; className?: string };

export function SearchInput({ label, value, onChange, className }: Props): ReactNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      className={clsx("control", className)}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
