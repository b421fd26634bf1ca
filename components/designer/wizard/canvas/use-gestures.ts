import { type KeyboardEvent, type PointerEvent, type RefObject, useState } from "react";
import { boundsOf } from "@/spec/wizard/control-parts";
import { CONTROL_TYPES } from "@/spec/wizard/control-types";
import { freeAreaOf, overlaps, type Rect, surfaceOf } from "@/spec/wizard/geometry";
import { useDesigner } from "../../state/designer-context";
import { between, keptInside, moved, ontoPage, type Point } from "../geometry/rects";
import { type Handle, resized } from "../geometry/resize";
import { type Guide, guidesFor, type Snapping, snappedMove } from "../geometry/snap";
import { type Carried, isOver, useCarried, useDrop } from "../state/carry";
import { boundsAround, type Control, copiesOf, paletteControls } from "../state/control-edits";
import { useEditor } from "../state/editor";
import { type Drag, trackDrag } from "../state/track-drag";

/** What a drag would come to. Nothing is stored until it is dropped, so it is one step to undo. */
export type Draft = { controls: readonly Control[]; guides: readonly Guide[]; isNew?: boolean };

export type Gestures = {
  draft: Draft | undefined;
  marquee: Rect | undefined;
  pressControl(press: PointerEvent, control: Control): void;
  pressHandle(press: PointerEvent, control: Control, handle: Handle): void;
  pressBackground(press: PointerEvent, click: () => void): void;
  pressArrow(event: KeyboardEvent): void;
};

type Elements = { stage: RefObject<HTMLElement | null>; surface: RefObject<HTMLElement | null> };

const SNAP_REACH = 5;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function useGestures({ stage, surface }: Elements, zoom: number): Gestures {
  const { spec, canEdit } = useDesigner();
  const { page, controls, selected, select, actions, pageActions } = useEditor();
  const [draft, setDraft] = useState<Draft>();
  const [marquee, setMarquee] = useState<Rect>();
  const carried = useCarried();
  const selectedIds = selected.map(({ id }) => id);
  const free: Snapping = { targets: [], reach: SNAP_REACH / zoom, page: surfaceOf(spec, page.id) };
  const unzoomed = ({ x, y }: Point): Point => ({ x: x / zoom, y: y / zoom });

  function onSurface({ x, y }: Point): Point {
    const { left = 0, top = 0 } = surface.current?.getBoundingClientRect() ?? {};
    return unzoomed({ x: x - left, y: y - top });
  }

  function snappingFor(group: readonly Control[], { ctrl }: Drag): Snapping {
    const others = controls.filter((control) => !group.includes(control));
    return ctrl ? free : { ...free, targets: [freeAreaOf(spec, page.id), ...others.map(boundsOf)] };
  }

  function movedDraft(group: readonly Control[], by: Point, drag: Drag, straight: boolean): Draft {
    const snapping = snappingFor(group, drag);
    const step = snappedMove(boundsAround(group), by, snapping, straight);
    const next = group.map((control) => moved(control, step));
    return { controls: next, guides: guidesFor(boundsAround(next), snapping.targets) };
  }

  function follow(press: PointerEvent, draftOf: (drag: Drag) => Draft, click?: () => void): void {
    press.stopPropagation();
    function drop(drag: Drag): void {
      const { controls: next, isNew } = draftOf(drag);
      if (isNew) actions.add(next);
      else actions.place(next);
    }
    if (canEdit)
      trackDrag(press, { move: (drag) => setDraft(draftOf(drag)), drop, end: () => setDraft(undefined), click });
    else click?.();
  }

  function pressControl(press: PointerEvent, control: Control): void {
    const [wasSelected, adds] = [selectedIds.includes(control.id), press.shiftKey];
    const group = wasSelected ? selected : adds ? [...selected, control] : [control];
    const copies = copiesOf(spec, group);
    if (!wasSelected) select(group.map(({ id }) => id));
    follow(
      press,
      (drag) => ({ ...movedDraft(drag.alt ? copies : group, unzoomed(drag.by), drag, drag.shift), isNew: drag.alt }),
      () => wasSelected && select(adds ? selectedIds.filter((id) => id !== control.id) : [control.id]),
    );
  }

  function pressHandle(press: PointerEvent, control: Control, handle: Handle): void {
    follow(press, (drag) => {
      const snapping = snappingFor([control], drag);
      const rect = resized(boundsOf(control), handle, unzoomed(drag.by), snapping);
      return { controls: [{ ...control, ...rect }], guides: guidesFor(rect, snapping.targets) };
    });
  }

  function pressBackground(press: PointerEvent, click: () => void): void {
    const from = onSurface({ x: press.clientX, y: press.clientY });
    const kept = press.shiftKey ? selectedIds : [];
    trackDrag(press, {
      click,
      move: ({ at }) => setMarquee(between(from, onSurface(at))),
      drop({ at }) {
        const caught = controls.filter((control) => overlaps(boundsOf(control), between(from, onSurface(at))));
        select([...kept, ...caught.map(({ id }) => id)]);
      },
      end: () => setMarquee(undefined),
    });
  }

  function pressArrow(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!canEdit || !arrow || selected.length === 0 || event.altKey) return;
    event.preventDefault();
    const by = event.shiftKey ? { x: arrow.x * 10, y: arrow.y * 10 } : arrow;
    const step = keptInside(boundsAround(selected), by, free.page);
    const grown = (control: Control): Control => {
      const handle: Handle = { x: 1, y: CONTROL_TYPES[control.type].fixedHeight ? 0 : 1 };
      return { ...control, ...resized(boundsOf(control), handle, by, free) };
    };
    actions.place(selected.map((control) => (event.ctrlKey || event.metaKey ? grown(control) : moved(control, step))));
  }

  /** A control from the palette, held near its top left corner. */
  function incoming(drag: Carried | null): Draft | undefined {
    if (!drag || !("control" in drag.cargo) || !isOver(stage.current, drag.at)) return undefined;
    const group = paletteControls(spec, drag.cargo.control, page.id);
    const { x, y } = onSurface(drag.at);
    const held = { x: Math.round(x) - 10, y: Math.round(y) - 7 };
    const inside = ontoPage(moved(boundsAround(group), held), free.page);
    const placed = group.map((control) => moved(moved(control, held), inside));
    return { ...movedDraft(placed, { x: 0, y: 0 }, drag, false), isNew: true };
  }

  useDrop((drag) => {
    const added = incoming(drag)?.controls;
    if (added) actions.add(added, added.slice(-1));
    else if ("preset" in drag.cargo && isOver(stage.current, drag.at)) pageActions.add(drag.cargo.preset);
  });

  return { draft: draft ?? incoming(carried), marquee, pressControl, pressHandle, pressBackground, pressArrow };
}
