import { clsx } from "clsx";
import { Split } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { isSameValue } from "@/spec/changes/same-value";
import type { Condition } from "@/spec/conditions/condition";
import { describeCondition } from "@/spec/conditions/describe-condition";
import { earlyConditions } from "@/spec/conditions/moment";
import type { ControlProps } from "../form/control-props";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";
import { ConditionDialog } from "./condition-dialog";

type Props = ControlProps<Condition | null> & { none: string; label: string };

/** A condition as a sentence, which opens the builder. */
export function ConditionControl({ id, value, onChange, none, label, ...aria }: Props): ReactNode {
  const { spec, context, canEdit } = useDesigner();
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function close(changed: Condition | null): void {
    setOpen(false);
    if (!isSameValue(changed, value)) onChange(changed);
    requestAnimationFrame(() => button.current?.focus());
  }

  return (
    <>
      <button
        ref={button}
        id={id}
        type="button"
        aria-haspopup="dialog"
        disabled={!canEdit && !value}
        aria-describedby={`${id}-sentence ${aria["aria-describedby"]}`}
        className={clsx(
          "control flex items-start gap-2 hover:bg-sunken disabled:bg-sunken",
          aria["aria-invalid"] && "border-danger",
        )}
        onClick={() => setOpen(true)}
      >
        <span id={`${id}-sentence`} className={clsx("line-clamp-4 flex-1 py-px wrap-anywhere", !value && "text-muted")}>
          {value ? describeCondition(value, context) : none}
        </span>
        <Split aria-hidden className={clsx("mt-[3px] size-4 shrink-0", value ? "text-accent-ink" : "text-muted")} />
      </button>
      {isOpen && (
        <ConditionDialog
          title={label}
          none={none}
          condition={value}
          moment={earlyConditions(spec).find(({ field }) => fieldDomId(field) === id)?.moment ?? "late"}
          onClose={close}
        />
      )}
    </>
  );
}
