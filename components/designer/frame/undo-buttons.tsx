import { Redo2, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../ui/button";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useUndo } from "../state/use-undo";

const DIRECTIONS = [
  { direction: "undo", label: "Undo", icon: Undo2, keys: ["Mod+Z"] },
  { direction: "redo", label: "Redo", icon: Redo2, keys: ["Mod+Shift+Z", "Mod+Y"] },
] as const;

export function UndoButtons(): ReactNode {
  const { nextStep } = useDesigner();
  const travel = useUndo();
  // Never disabled: the browser's own undo would take the key, and change a field as a new edit.
  useCommands(
    DIRECTIONS.map(({ direction, ...rest }) => ({ ...rest, whileTyping: true, run: () => travel(direction) })),
  );
  return (
    <div className="flex shrink-0 gap-0.5">
      {DIRECTIONS.map(({ direction, label, icon }) => (
        <IconButton
          key={direction}
          icon={icon}
          label={`${label} the last step`}
          disabled={!nextStep[direction]}
          className="disabled:opacity-35"
          onClick={() => travel(direction)}
        />
      ))}
    </div>
  );
}
