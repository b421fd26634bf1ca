import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IconButton } from "../../ui/button";
import type { ControlProps } from "./control-props";

export function ColorControl({ value, onChange, label, ...shared }: ControlProps & { label: string }): ReactNode {
  const [draft, setDraft] = useState<string>();
  function type(typed: string): void {
    const digits = /^#?([\da-f]{6})$/i.exec(typed.trim())?.[1];
    setDraft(typed);
    if (digits || typed === "") onChange(digits ? `#${digits.toLowerCase()}` : "");
  }
  return (
    <div className="flex items-center gap-2">
      <input
        type="color"
        aria-label={`${label}: pick`}
        className="h-9 w-11 shrink-0 cursor-pointer rounded-lg border border-line-strong bg-surface p-1"
        value={value || "#000000"}
        onChange={(event) => onChange(event.target.value)}
      />
      <input
        {...shared}
        className="control font-mono text-[13px]"
        placeholder="The usual colour"
        value={draft ?? value}
        onChange={(event) => type(event.target.value)}
        onBlur={() => setDraft(undefined)}
      />
      {value && <IconButton icon={X} label="Use the usual colour" onClick={() => onChange("")} />}
    </div>
  );
}
