import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useLook, withoutShortcut } from "./look";

export type ButtonState = { enabled?: boolean; onPress?(): void };

type Props = ButtonState & { message: string; isDefault?: boolean; className?: string };

export function PushButton({ message, enabled = true, isDefault, onPress, className }: Props): ReactNode {
  const caption = withoutShortcut(useLook().message(message));
  const look = clsx(
    "flex h-[23px] min-w-[75px] shrink-0 items-center justify-center rounded-[3px] border px-[9px] whitespace-pre",
    enabled ? "bg-[#fdfdfd]" : "bg-[#f5f5f5] text-[#6d6d6d]",
    enabled && isDefault ? "border-[#0078d4]" : enabled ? "border-[#adadad]" : "border-[#d9d9d9]",
    className,
  );
  if (!onPress) {
    return (
      <div data-message={message} className={look}>
        {caption}
      </div>
    );
  }
  return (
    <button type="button" disabled={!enabled} onClick={onPress} className={clsx(look, "enabled:hover:bg-[#e0eef9]")}>
      {caption}
    </button>
  );
}
