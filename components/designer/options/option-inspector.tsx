import type { FocusEvent, ReactNode } from "react";
import { changeOf } from "@/spec";
import type { Entry } from "@/spec/kinds/kind";
import type { OptionList } from "@/spec/options/option-fields";
import { entryKindOf } from "@/spec/parts";
import { KindForm } from "../form/kind-form";
import type { Command } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";
import { SidePanel } from "../views/side-panel";

type Props = { list: OptionList | "setupTypes"; item: Entry; commands: readonly Command[] };

export function OptionInspector({ list, item, commands }: Props): ReactNode {
  const { context, edit } = useDesigner();
  const kind = entryKindOf(list);
  const owner = { list, id: item.id };

  /** The name follows the text only until that is first written. Switches and upgrades rely on it afterwards. */
  function pinName({ target }: FocusEvent): void {
    if (target.id !== fieldDomId({ ...owner, name: "label" }) || item.name !== "" || item.label === "") return;
    edit(changeOf(owner, { name: kind.fallbacks?.(item, context).name ?? "" }));
  }

  return (
    <SidePanel title={kind.label} commands={commands}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears its fields lose the focus */}
      <div onBlur={pinName}>
        <KindForm key={item.id} owner={owner} item={item} />
      </div>
    </SidePanel>
  );
}
