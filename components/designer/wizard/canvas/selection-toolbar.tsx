import { AlignStartVertical } from "lucide-react";
import type { ReactNode } from "react";
import type { Rect } from "@/spec/wizard/geometry";
import { IconButton } from "../../../ui/button";
import { Menu } from "../../../ui/menu";
import { CommandButton } from "../../views/command-button";
import { useEditor } from "../state/editor";

const HEIGHT = 34;
const GAP = 12;

/** Floats under the selection's far end, where it hides neither its label nor the start of the next row. */
export function SelectionToolbar({ bounds }: { bounds: Rect }): ReactNode {
  const { commands, arrangements } = useEditor().actions;
  return (
    <div
      role="toolbar"
      aria-label="Selection"
      onPointerDown={(press) => press.stopPropagation()}
      className="floating pointer-events-auto absolute z-10! flex -translate-x-full items-center px-0.5"
      style={{ left: Math.max(bounds.x + bounds.width, 118), top: bounds.y + bounds.height + GAP, height: HEIGHT }}
    >
      <CommandButton {...commands.deselect} />
      <Menu items={arrangements}>
        <IconButton icon={AlignStartVertical} label="Align" />
      </Menu>
      <CommandButton {...commands.duplicate} />
      <CommandButton {...commands.remove} />
    </div>
  );
}
