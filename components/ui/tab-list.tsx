import { clsx } from "clsx";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";

/** Goes inside `Tabs.Root`. `tabs` maps each value to its caption. */
export function TabList({ label, tabs }: { label: string; tabs: Record<string, string> }): ReactNode {
  return (
    <Tabs.List aria-label={label} className="flex gap-5 border-b">
      {Object.entries(tabs).map(([value, caption]) => (
        <Tabs.Trigger
          key={value}
          value={value}
          className={clsx(
            "-mb-px border-b-2 border-transparent pb-2 font-medium text-muted",
            "hover:text-ink aria-selected:border-accent aria-selected:text-ink",
          )}
        >
          {caption}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}
