import { clsx } from "clsx";
import { RadioGroup } from "radix-ui";
import type { ReactNode } from "react";
import type { Option } from "./select";

type Props = {
  id: string;
  label: string;
  value: string;
  options: readonly Option[];
  onChange: (value: string) => void;
};

export function ChoiceCards({ id, label, value, options, onChange }: Props): ReactNode {
  return (
    <RadioGroup.Root id={id} aria-label={label} value={value} onValueChange={onChange} className="grid gap-2">
      {options.map((option) => (
        <RadioGroup.Item
          key={option.value}
          value={option.value}
          className={clsx(
            "group flex gap-3 rounded-lg border border-line-strong p-3 text-left",
            "hover:bg-sunken aria-checked:border-accent aria-checked:bg-accent-soft",
          )}
        >
          <span
            className={clsx(
              "mt-0.5 size-4 shrink-0 rounded-full border border-line-strong bg-surface",
              "group-aria-checked:border-5 group-aria-checked:border-accent group-aria-checked:bg-white",
            )}
          />
          <span>
            <span className="block font-medium">{option.label}</span>
            <span className="block text-[13px] text-muted">{option.help}</span>
          </span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
