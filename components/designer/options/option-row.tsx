import { clsx } from "clsx";
import { Link2, Lock, type LucideIcon, Split, WandSparkles } from "lucide-react";
import type { ReactNode } from "react";
import type { Condition } from "@/spec/conditions/condition";
import type { ChoiceRow } from "@/spec/options/choice";
import type { Option, OptionList } from "@/spec/options/option-fields";
import { toTyped } from "@/spec/text/template";
import { useDesigner } from "../state/designer-context";
import { ProblemMark } from "../views/problem-mark";

export function labelOf({ label }: { label: string }): string {
  return toTyped(label) || "Unnamed";
}

/** An option's text, with a sign for each thing that steers it. */
export function OptionLabel({
  list,
  option,
}: {
  list: OptionList;
  option: Option & { condition: Condition | null };
}): ReactNode {
  const signs: [unknown, LucideIcon, string][] = [
    [option.fixed, Lock, "Always ticked"],
    [option.condition, Split, "Offered only under a condition"],
    [option.needs.length, Link2, "Needs another"],
    [option.rules.length, WandSparkles, "Has rules"],
  ];
  return (
    <>
      <span title={labelOf(option)} className={clsx("truncate", !option.label && "text-muted italic")}>
        {labelOf(option)}
      </span>
      {signs.map(([isSet, Icon, title]) =>
        isSet ? (
          <span key={title} title={title}>
            <Icon aria-hidden className="size-3.5 text-muted" />
          </span>
        ) : null,
      )}
      <ProblemMark owner={{ list, id: option.id }} />
    </>
  );
}

/** A box as Setup would show it. The keyboard reaches the same setting in the form. */
export function TickBox({
  row,
  label,
  onClick,
}: {
  row: ChoiceRow | undefined;
  label: string;
  onClick(): void;
}): ReactNode {
  const { canEdit } = useDesigner();
  return (
    row && (
      <input
        ref={(input) => void (input && Object.assign(input, { indeterminate: row.mixed }))}
        type={row.radio ? "radio" : "checkbox"}
        tabIndex={-1}
        aria-label={label}
        className="size-4 shrink-0 accent-accent not-disabled:cursor-pointer"
        checked={row.ticked}
        disabled={row.locked || !canEdit}
        onChange={onClick}
      />
    )
  );
}
