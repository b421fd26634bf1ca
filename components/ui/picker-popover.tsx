import { Popover } from "radix-ui";
import { type ReactNode, useState } from "react";

export const PICKER_PANEL =
  "floating flex max-h-(--radix-popover-content-available-height) w-112 max-w-[95vw] flex-col overflow-hidden";

type Props<Picked> = {
  label: string;
  button: ReactNode;
  align: "start" | "center" | "end";
  onPick(picked: Picked): void;
  children(pick: (picked: Picked) => void): ReactNode;
};

/** A list behind a button, which closes when something is picked. */
export function PickerPopover<Picked>({ label, button, align, onPick, children }: Props<Picked>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  function pick(picked: Picked): void {
    setOpen(false);
    onPick(picked);
  }
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>{button}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          align={align}
          sideOffset={6}
          collisionPadding={8}
          aria-label={label}
          className={PICKER_PANEL}
          onCloseAutoFocus={(event) => {
            // Picking may have put the caret somewhere.
            if (document.activeElement?.matches("input, textarea, button")) event.preventDefault();
          }}
        >
          {children(pick)}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
