import { clsx } from "clsx";
import { ChevronDown, ChevronUp } from "lucide-react";
import type { ReactNode } from "react";

/** Without `onChange`, a control is only a picture of itself. */
export type Input = { label: string; value: string; enabled?: boolean; onChange?(value: string): void };

export type Option = { value: string; label: string };

function boxLook(enabled: boolean): string {
  return clsx(
    "block w-full min-w-0 border outline-none focus:border-[#0078d4] focus:shadow-[inset_0_-1px_#0078d4]",
    enabled ? "border-[#8d8d8d] bg-white" : "border-[#cccccc] bg-[#f5f5f5] text-[#6d6d6d]",
  );
}

export function TextBox({ label, value, enabled = true, onChange, secret }: Input & { secret?: boolean }): ReactNode {
  const look = clsx(boxLook(enabled), "h-full px-[3px]");
  if (!onChange) {
    return (
      <div className={clsx(look, "overflow-hidden pt-[3px] whitespace-pre")}>
        {secret ? "●".repeat(value.length) : value}
      </div>
    );
  }
  return (
    <input
      aria-label={label}
      type={secret ? "password" : "text"}
      autoComplete={secret ? "new-password" : "off"}
      spellCheck={false}
      value={value}
      disabled={!enabled}
      onChange={(event) => onChange(event.target.value)}
      className={look}
    />
  );
}

function ScrollBar(): ReactNode {
  return (
    <div className="flex w-[17px] shrink-0 flex-col items-center justify-between bg-[#f0f0f0] py-[3px] text-[#a0a0a0]">
      <ChevronUp aria-hidden className="size-[11px]" />
      <ChevronDown aria-hidden className="size-[11px]" />
    </div>
  );
}

export function MemoBox({ label, value, enabled = true, onChange }: Input): ReactNode {
  if (!onChange) return <ReadingBox label={label}>{value}</ReadingBox>;
  return (
    <textarea
      aria-label={label}
      spellCheck={false}
      value={value}
      disabled={!enabled}
      onChange={(event) => onChange(event.target.value)}
      className={clsx(boxLook(enabled), "h-full resize-none overflow-y-scroll px-[3px] py-[2px]")}
    />
  );
}

type ReadingProps = { label: string; scrolls?: boolean; grey?: boolean; children: ReactNode };

/** Text that is only read, such as a licence. */
export function ReadingBox({ label, scrolls, grey, children }: ReadingProps): ReactNode {
  const frame = clsx("size-full min-h-0 border border-[#8d8d8d]", grey ? "bg-[#f0f0f0]" : "bg-white");
  const text = "px-[3px] py-[2px] whitespace-pre-wrap wrap-anywhere";
  if (scrolls) {
    return (
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
      <section aria-label={label} tabIndex={0} className={clsx(frame, text, "overflow-y-scroll")}>
        {children}
      </section>
    );
  }
  return (
    <div className={clsx(frame, "flex overflow-hidden")}>
      <div className={clsx(text, "min-w-0 flex-1")}>{children}</div>
      <ScrollBar />
    </div>
  );
}

export function DropDown({
  label,
  value,
  options,
  enabled = true,
  onChange,
}: Input & { options: readonly Option[] }): ReactNode {
  const look = clsx(boxLook(enabled), "h-[21px] truncate ps-[4px] pe-[18px] leading-[19px]");
  const chosen = options.find((option) => option.value === value);
  return (
    <div className="relative shrink-0">
      {onChange ? (
        <select
          aria-label={label}
          value={value}
          disabled={!enabled}
          onChange={(event) => onChange(event.target.value)}
          className={clsx(look, "appearance-none")}
        >
          {!chosen && <option hidden value={value} />}
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      ) : (
        <div className={look}>{chosen?.label}</div>
      )}
      <ChevronDown aria-hidden className="pointer-events-none absolute end-[4px] top-[5px] size-[11px]" />
    </div>
  );
}
