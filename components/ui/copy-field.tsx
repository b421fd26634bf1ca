import type { ReactNode } from "react";
import { CopyButton } from "./copy-button";

type Props = { label: string; text: string; what: string; children?: ReactNode };

/** A link or a secret to pass on. `children` are more buttons. */
export function CopyField({ label, text, what, children }: Props): ReactNode {
  return (
    <div className="flex items-center gap-1">
      <input
        readOnly
        aria-label={label}
        value={text}
        className="control mr-1 font-mono text-[13px]"
        onFocus={({ target }) => target.select()}
      />
      <CopyButton text={text} what={what} />
      {children}
    </div>
  );
}
