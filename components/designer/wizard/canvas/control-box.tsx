import { clsx } from "clsx";
import { Image } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { control as controlKind } from "@/spec/kinds/control";
import { boundsOf } from "@/spec/wizard/control-parts";
import { CONTROL_TYPES } from "@/spec/wizard/control-types";
import { useDesigner } from "../../state/designer-context";
import { placed } from "../drawing/look";
import { scaled } from "../geometry/rects";
import type { Handle } from "../geometry/resize";
import { describeMarks, Marks, severityOf } from "../marks";
import type { Control } from "../state/control-edits";
import { useEditor } from "../state/editor";
import type { Gestures } from "./use-gestures";

const HANDLES: Record<string, Handle> = {
  n: { x: 0, y: -1 },
  s: { x: 0, y: 1 },
  nw: { x: -1, y: -1 },
  ne: { x: 1, y: -1 },
  sw: { x: -1, y: 1 },
  se: { x: 1, y: 1 },
  w: { x: -1, y: 0 },
  e: { x: 1, y: 0 },
};

type Props = { control: Control; zoom: number; gestures: Gestures };

export function Handles({ control, zoom, gestures }: Props): ReactNode {
  const { x, y, width, height } = scaled(boundsOf(control), zoom);
  const { fixedHeight } = CONTROL_TYPES[control.type];
  // On a low control, corners would crowd its sides.
  const shown = Object.entries(HANDLES).filter(
    ([, handle]) => handle.y === 0 || (!fixedHeight && (handle.x === 0 || height >= 28)),
  );
  return shown.map(([name, handle]) => (
    <div
      key={name}
      data-handle={name}
      onPointerDown={(press) => gestures.pressHandle(press, control, handle)}
      className="pointer-events-auto absolute flex size-3.5 -translate-1/2 touch-none items-center justify-center"
      style={{
        left: x + (width * (handle.x + 1)) / 2 + handle.x * 2,
        top: y + (height * (handle.y + 1)) / 2 + handle.y * 2,
        cursor: `${name}-resize`,
      }}
    >
      <span className="size-2 rounded-xs border border-[#2457e6] bg-white" />
    </div>
  ));
}

/** What lies over a drawn control, to be pointed at, focused and dragged. */
export function ControlBox({
  control,
  zoom,
  gestures,
  isSelected,
  onOpen,
}: Props & { isSelected: boolean; onOpen(at?: number): void }): ReactNode {
  const { context, problems, canEdit } = useDesigner();
  const { selected, select } = useEditor();
  const { id, type, shownIf, enabledIf, image, caption } = control;
  const { title, detail } = controlKind.summary(control, context);
  const marks = { conditional: shownIf !== null || enabledIf !== null, severity: severityOf(problems, [id]) };
  const isBlank = type === "image" ? !image : (type === "label" || type === "link") && !caption.trim();

  function onKeyboardClick({ detail: clicks, shiftKey }: MouseEvent): void {
    if (clicks > 0) return;
    const others = selected.map((other) => other.id).filter((other) => other !== id);
    if (shiftKey) select(isSelected ? others : [...others, id]);
    else if (isSelected && others.length === 0) onOpen();
    else select([id]);
  }

  return (
    <button
      type="button"
      aria-label={title === detail ? title : `${detail}: ${title}`}
      aria-pressed={isSelected}
      title={describeMarks(marks) || undefined}
      onPointerDown={(press) => gestures.pressControl(press, control)}
      onClick={onKeyboardClick}
      onDoubleClick={({ clientY }) => onOpen(clientY)}
      className={clsx(
        "pointer-events-auto flex touch-none items-center justify-center outline-offset-3",
        "before:absolute before:-inset-0.5",
        canEdit && "cursor-move!",
        type === "separator" && "before:-inset-y-2",
        isSelected ? "ring-[1.5px] ring-[#2457e6]" : "ring-[#2457e6]/60 hover:ring-1",
        isBlank && "border border-dashed border-neutral-400",
      )}
      style={placed(scaled(boundsOf(control), zoom))}
    >
      {isBlank && type === "image" && (
        <Image aria-hidden strokeWidth={1.25} className="size-7 max-h-full text-neutral-400" />
      )}
      <Marks {...marks} className="absolute -top-2 right-2" />
    </button>
  );
}
