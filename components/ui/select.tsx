import { Check, ChevronDown } from "lucide-react";
import { Select as Primitive } from "radix-ui";
import type { ComponentProps, ReactNode } from "react";

export type Option = { value: string; label: string; help?: string };

type Props = Omit<ComponentProps<"button">, "onChange" | "value"> & {
  value: string;
  options: readonly Option[];
  onChange: (value: string) => void;
};

// The primitive keeps the empty value for "nothing chosen".
const EMPTY = "\0";

export function Select({ value, options, onChange, ...trigger }: Props): ReactNode {
  return (
    <Primitive.Root value={value || EMPTY} onValueChange={(chosen) => onChange(chosen === EMPTY ? "" : chosen)}>
      <Primitive.Trigger {...trigger} className="control flex items-center justify-between gap-2 *:truncate">
        <Primitive.Value />
        <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          position="popper"
          sideOffset={4}
          className="floating max-h-(--radix-select-content-available-height) w-(--radix-select-trigger-width) min-w-64"
        >
          <Primitive.Viewport className="p-1">
            {options.map((option) => (
              <Primitive.Item key={option.value} value={option.value || EMPTY} className="menu-item">
                <span className="flex-1">
                  <Primitive.ItemText>{option.label}</Primitive.ItemText>
                  {option.help && <span className="block text-xs text-muted">{option.help}</span>}
                </span>
                <Primitive.ItemIndicator>
                  <Check aria-hidden className="size-4 text-accent-ink" />
                </Primitive.ItemIndicator>
              </Primitive.Item>
            ))}
          </Primitive.Viewport>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
