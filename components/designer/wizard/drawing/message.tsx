import { clsx } from "clsx";
import type { ReactNode } from "react";
import { UNSCALED_BODY_WIDTH, useLook } from "./look";

/** `text` replaces the message, once its blanks are filled in. */
type Props = { name: string; text?: string; className?: string };

/** One of the engine's messages. `data-message` lets an editor find it. */
export function Message({ name, text, className }: Props): ReactNode {
  const { message } = useLook();
  return (
    <div data-message={name} className={clsx("min-h-[13px] whitespace-pre-wrap", className)}>
      {text ?? message(name)}
    </div>
  );
}

/** The text above a page's controls. It keeps the height that it needs in the smallest window, as in the engine. */
export function Intro({ name, indent = 0, className }: Props & { indent?: number }): ReactNode {
  return (
    <div className={clsx("relative shrink-0 pb-px", className)}>
      <div className="invisible min-h-[13px] whitespace-pre-wrap" style={{ width: UNSCALED_BODY_WIDTH - indent }}>
        {useLook().message(name)}
      </div>
      <Message name={name} className="absolute inset-x-0 top-0" />
    </div>
  );
}
