import { clsx } from "clsx";
import { Check, Minus } from "lucide-react";
import type { ReactNode } from "react";

export type TickState = boolean | "mixed";

type Props = {
  shape: "check" | "radio";
  ticked: TickState;
  enabled?: boolean;
  /** Radio buttons of one group share it. */
  group?: string;
  onChange?(ticked: boolean): void;
  className?: string;
  children: ReactNode;
};

function Mark({ shape, ticked, enabled }: Pick<Props, "shape" | "ticked" | "enabled">): ReactNode {
  const Icon = ticked === "mixed" ? Minus : Check;
  const filled = enabled ? "border-[#005fb8] bg-[#005fb8]" : "border-[#c3c3c3] bg-[#c3c3c3]";
  const empty = enabled ? "border-[#626262] bg-[#f9f9f9]" : "border-[#c3c3c3] bg-[#f9f9f9]";
  return (
    <span
      className={clsx(
        "flex size-[13px] shrink-0 items-center justify-center border text-white",
        "outline-offset-1 outline-black peer-focus-visible:outline-1",
        shape === "radio" ? "rounded-full" : "rounded-[3px]",
        ticked ? filled : empty,
      )}
    >
      {ticked && shape === "radio" && <span className="size-[5px] rounded-full bg-white" />}
      {ticked && shape === "check" && <Icon aria-hidden strokeWidth={3} className="size-[10px]" />}
    </span>
  );
}

/** A check box or radio button with its caption. */
export function Tick({ shape, ticked, enabled = true, group, onChange, className, children }: Props): ReactNode {
  const Row = onChange ? "label" : "div";
  return (
    <Row className={clsx("relative flex items-center gap-[3px]", !enabled && "text-[#6d6d6d]", className)}>
      {onChange && (
        <input
          ref={(input) => void (input && Object.assign(input, { indeterminate: ticked === "mixed" }))}
          type={shape === "radio" ? "radio" : "checkbox"}
          name={group}
          checked={ticked === true}
          disabled={!enabled}
          onChange={(event) => onChange(event.target.checked)}
          className="peer absolute size-[13px] opacity-0"
        />
      )}
      <Mark shape={shape} ticked={ticked} enabled={enabled} />
      <span data-caption className="min-w-0 flex-1 overflow-hidden whitespace-pre">
        {children}
      </span>
    </Row>
  );
}
