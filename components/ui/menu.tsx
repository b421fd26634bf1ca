import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";

export type MenuItem = { label: string; help?: string; icon?: LucideIcon; disabled?: boolean; run(): void };

/** A list of actions behind the button that is its child. */
export function Menu({ items, children }: { items: readonly MenuItem[]; children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className={clsx(
            "floating max-h-(--radix-dropdown-menu-content-available-height)",
            "max-w-80 min-w-48 overflow-y-auto p-1",
          )}
          onCloseAutoFocus={(event) => {
            // The action may have put the caret in a field.
            if (document.activeElement !== document.body) event.preventDefault();
          }}
        >
          {items.map(({ label, help, icon: Icon, disabled, run }) => (
            <DropdownMenu.Item
              key={label}
              disabled={disabled}
              className="menu-item data-disabled:opacity-50"
              onSelect={run}
            >
              {Icon && <Icon aria-hidden className="size-4 shrink-0 text-muted" />}
              <span>
                {label}
                {help && <span className="block text-xs text-muted">{help}</span>}
              </span>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
