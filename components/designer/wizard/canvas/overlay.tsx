import { clsx } from "clsx";
import type { ReactNode } from "react";
import { boundsOf } from "@/spec/wizard/control-parts";
import { freeAreaOf, overlaps } from "@/spec/wizard/geometry";
import { useDesigner } from "../../state/designer-context";
import { placed } from "../drawing/look";
import { scaled } from "../geometry/rects";
import type { Guide } from "../geometry/snap";
import { boundsAround, type Control } from "../state/control-edits";
import { useEditor } from "../state/editor";
import { ControlBox, Handles } from "./control-box";
import { SelectionToolbar } from "./selection-toolbar";
import type { Draft, Gestures } from "./use-gestures";

function GuideLine({ axis, at, from, to, zoom }: Guide & { zoom: number }): ReactNode {
  const line =
    axis === "x" ? { x: at, y: from, width: 0, height: to - from } : { x: from, y: at, width: to - from, height: 0 };
  return <div data-guide={axis} className="min-h-px min-w-px bg-pink-600" style={placed(scaled(line, zoom))} />;
}

function DraftMarks({ controls, guides, isNew, zoom }: Draft & { zoom: number }): ReactNode {
  const { scene, page } = useEditor();
  const bounds = boundsAround(controls);
  const shown = scaled(bounds, zoom);
  return (
    <>
      <div
        className="outline-1 outline-[#2457e6]/35 outline-dashed"
        style={placed(scaled(freeAreaOf(scene.spec, page.id), zoom))}
      />
      {isNew && <div data-receiving className="ring-[1.5px] ring-[#2457e6]" style={placed(shown)} />}
      {guides.map((guide) => (
        <GuideLine key={`${guide.axis}${guide.at}-${guide.from}-${guide.to}`} {...guide} zoom={zoom} />
      ))}
      <div
        className={clsx(
          "absolute -translate-x-1/2 rounded bg-[#2457e6] px-1.5 text-[11px]",
          "leading-4.5 whitespace-nowrap text-white tabular-nums",
        )}
        style={{ left: shown.x + shown.width / 2, top: shown.y + shown.height + 10 }}
      >
        {bounds.x}, {bounds.y} · {bounds.width} × {bounds.height}
      </div>
    </>
  );
}

type Props = { zoom: number; gestures: Gestures; isTyping: boolean; onOpen(control: Control, at?: number): void };

/** Everything of the editor's that lies over the page's surface. It is not zoomed, so its lines stay sharp. */
export function Overlay({ zoom, gestures, isTyping, onOpen }: Props): ReactNode {
  const { page, controls, selected } = useEditor();
  const { canEdit } = useDesigner();
  const { draft, marquee } = gestures;
  const drafted = (control: Control): Control => draft?.controls.find(({ id }) => id === control.id) ?? control;
  const isSelected = (control: Control): boolean =>
    marquee ? overlaps(boundsOf(control), marquee) : !draft?.isNew && selected.includes(control);
  const showsTools = canEdit && selected.length > 0 && !marquee && !isTyping && !draft?.isNew;
  const [only] = selected.length === 1 ? selected : [];
  return (
    <>
      {canEdit && !page.standard && controls.length === 0 && !draft && (
        <p
          className={clsx(
            "flex size-full items-center justify-center rounded-lg",
            "border border-dashed border-neutral-400 text-neutral-600",
          )}
        >
          Drag a control here from the palette, or click one.
        </p>
      )}
      {controls.map((control) => (
        <ControlBox
          key={control.id}
          control={drafted(control)}
          zoom={zoom}
          gestures={gestures}
          isSelected={isSelected(control)}
          onOpen={(at) => onOpen(control, at)}
        />
      ))}
      {draft && <DraftMarks {...draft} zoom={zoom} />}
      {showsTools && only && <Handles control={drafted(only)} zoom={zoom} gestures={gestures} />}
      {showsTools && !draft && <SelectionToolbar bounds={scaled(boundsAround(selected), zoom)} />}
      {marquee && <div className="border border-[#2457e6] bg-[#2457e6]/10" style={placed(scaled(marquee, zoom))} />}
    </>
  );
}
