import { clsx } from "clsx";
import { type ReactNode, useState } from "react";
import { hexOf, parseBytes, textOf, withEditedText } from "@/spec/registry/bytes";
import { storable } from "../form/control-props";

const BYTES_PER_LINE = 8;
const MIN_LINES = 3;
const BOX = "resize-none overflow-hidden bg-transparent outline-none";

type Props = { id: string; value: string; fault?: string; onChange(value: string): void };

/** Bytes as hexadecimal beside their text. Either side can be typed into. */
export function HexEditor({ id, value, fault, onChange }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  const bytes = parseBytes(value);
  const hex = draft ?? (bytes ? hexOf(bytes) : value);
  const rows = Math.max(MIN_LINES, Math.floor(hex.length / 3 / BYTES_PER_LINE) + 1);
  const offsets = Array.from({ length: rows }, (_line, row) => (row * BYTES_PER_LINE).toString(16).padStart(2, "0"));

  function type(typed: string): void {
    const digits = typed.replace(/\s+/g, " ");
    const parsed = parseBytes(digits);
    setDraft(digits);
    onChange(parsed ? hexOf(parsed) : storable(digits));
  }

  return (
    <div className="grid gap-1.5">
      <label htmlFor={id} className="font-medium">
        Data
      </label>
      <div className="max-h-52 overflow-y-auto rounded-lg border border-line-strong focus-within:border-accent">
        <div className="flex justify-between gap-1.5 px-2 py-1.5 font-mono text-[11px] leading-5">
          <pre aria-hidden className="text-muted">
            {offsets.join("\n")}
          </pre>
          <textarea
            id={id}
            rows={rows}
            spellCheck={false}
            aria-invalid={fault !== undefined}
            aria-describedby={`${id}-notes`}
            className={`${BOX} w-[23.5ch] shrink-0`}
            value={hex}
            onChange={(event) => type(event.target.value)}
            onBlur={() => setDraft(undefined)}
          />
          <textarea
            aria-label="Bytes as text"
            rows={rows}
            spellCheck={false}
            disabled={!bytes}
            className={clsx(
              BOX,
              "box-content w-[8.5ch] shrink-0 border-l pl-1.5",
              "whitespace-break-spaces [line-break:anywhere]",
            )}
            value={textOf(bytes ?? [])}
            onChange={({ target }) => onChange(hexOf(withEditedText(bytes ?? [], target.value, target.selectionEnd)))}
          />
        </div>
      </div>
      <p id={`${id}-notes`} className={`text-[13px] ${fault ? "text-danger" : "text-muted"}`}>
        {fault ?? `${bytes?.length ?? 0} bytes. Type hexadecimal on the left, or text on the right.`}
      </p>
    </div>
  );
}
