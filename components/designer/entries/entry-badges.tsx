import { Boxes, type LucideIcon, Split } from "lucide-react";
import type { ReactNode } from "react";
import type { Condition } from "@/spec/conditions/condition";
import { describeCondition } from "@/spec/conditions/describe-condition";
import type { Values } from "@/spec/kinds/kind";
import { entryKindOf } from "@/spec/parts";
import { useDesigner } from "../state/designer-context";

type BadgeProps = { icon?: LucideIcon; text: string; title?: string; iconOnly?: boolean };

export function Badge({ icon: Icon, text, title = text, iconOnly }: BadgeProps): ReactNode {
  return (
    <span
      title={title}
      className="flex h-5 max-w-40 min-w-6 items-center gap-1 rounded border bg-surface px-1.5 text-xs text-muted"
    >
      {Icon && <Icon aria-hidden className="size-3 shrink-0" />}
      <span className={iconOnly ? "sr-only" : "truncate"}>{text}</span>
    </span>
  );
}

/** The component and the condition that an entry depends on, if it has any. */
export function GateBadges({ entry, iconOnly }: { entry: Values; iconOnly?: boolean }): ReactNode {
  const { context } = useDesigner();
  const component = context.spec.components.find(({ id }) => id === entry.component);
  const name = component && entryKindOf("components").summary(component, context).title;
  const condition = entry.condition ? describeCondition(entry.condition as Condition, context) : undefined;
  return (
    <>
      {name && <Badge icon={Boxes} text={name} title={`Part of ${name}`} iconOnly={iconOnly} />}
      {condition && <Badge icon={Split} text={condition} title={`Only if: ${condition}`} iconOnly={iconOnly} />}
    </>
  );
}
