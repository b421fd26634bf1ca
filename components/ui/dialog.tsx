import { clsx } from "clsx";
import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import { type ReactNode, useState } from "react";

type Props = {
  title: string;
  onClose(): void;
  wide?: boolean;
  /** A click beside it does not close it, as that would lose what it holds. */
  insistent?: boolean;
  footer?: ReactNode;
  children: ReactNode;
};

/** It is open for as long as it is rendered. */
export function Dialog({ title, onClose, wide, insistent, footer, children }: Props): ReactNode {
  const [opener] = useState(() => globalThis.document?.activeElement);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="fixed inset-0 z-40 bg-black/35" />
        <Primitive.Content
          aria-describedby={undefined}
          onPointerDownOutside={(event) => insistent && event.preventDefault()}
          onCloseAutoFocus={() => {
            // The primitive returns the focus only to a trigger of its own. The action may have put it elsewhere.
            if (opener instanceof HTMLElement && document.activeElement === document.body)
              opener.focus({ preventScroll: true });
          }}
          className={clsx(
            "floating fixed top-[8vh] left-1/2 flex max-h-[84vh] max-w-[94vw] -translate-x-1/2 flex-col rounded-xl",
            wide ? "w-4xl" : "w-xl",
          )}
        >
          <Primitive.Title className="border-b py-3.5 pr-12 pl-5 text-base font-semibold wrap-anywhere">
            {title}
          </Primitive.Title>
          <div className="min-h-0 flex-1 overflow-y-auto p-5">{children}</div>
          {footer && <div className="flex flex-wrap items-center justify-end gap-2 border-t px-5 py-3">{footer}</div>}
          <Primitive.Close
            aria-label="Close"
            className="absolute top-3 right-3 rounded-lg p-1.5 text-muted hover:bg-sunken"
          >
            <X aria-hidden className="size-4" />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
