import { ArrowLeft, ArrowRight, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Entry } from "@/spec/kinds/kind";
import type { Command } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useEditCommands } from "../state/editing";
import { useRemoval } from "../state/use-removal";
import { OptionInspector } from "./option-inspector";

const list = "setupTypes";

export function SetupTypeInspector({ item }: { item: Entry }): ReactNode {
  const { spec, edit } = useDesigner();
  const remove = useRemoval();
  const { id } = item;
  const ids = spec.setupTypes.map((type) => type.id);
  const at = ids.indexOf(id);
  const moveBefore = (index: number): void => edit({ type: "move", list, id, before: ids[index] });

  const commands: Command[] = [
    {
      label: "Move left. The first type is chosen at first",
      icon: ArrowLeft,
      disabled: at === 0,
      run: () => moveBefore(at - 1),
    },
    { label: "Move right", icon: ArrowRight, disabled: at === ids.length - 1, run: () => moveBefore(at + 2) },
    { label: "Delete", icon: Trash2, keys: ["Delete"], run: () => remove([{ list, id }]) },
  ];
  useEditCommands(commands);
  return <OptionInspector list={list} item={item} commands={commands} />;
}
