import type { ReactNode } from "react";
import { control as controlKind } from "@/spec/kinds/control";
import { useDesigner } from "../../state/designer-context";
import { Marks, severityOf } from "../marks";
import { CONTROL_ICONS } from "../palette";
import type { Control } from "../state/control-edits";
import { useEditor } from "../state/editor";

/** Reaches even the controls that others cover. */
export function ControlList({ title, controls }: { title: string; controls: readonly Control[] }): ReactNode {
  const { context, problems } = useDesigner();
  const { select } = useEditor();
  if (controls.length === 0) return null;
  return (
    <section className="border-t pt-3">
      <h3 className="mb-1.5 font-semibold">{title}</h3>
      <ul className="-mx-2">
        {controls.map((control) => {
          const { id, type, shownIf, enabledIf } = control;
          const Icon = CONTROL_ICONS[type];
          return (
            <li key={id}>
              <button type="button" onClick={() => select([id])} className="menu-item px-2! py-1! text-[13px]">
                <Icon aria-hidden className="size-3.5 shrink-0 text-muted" />
                <span className="flex-1 truncate">{controlKind.summary(control, context).title}</span>
                <Marks conditional={shownIf !== null || enabledIf !== null} severity={severityOf(problems, [id])} />
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
