import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Scissors,
  SquareDashed,
  Trash2,
} from "lucide-react";
import { create } from "zustand";
import { boundsOf } from "@/spec/wizard/control-parts";
import type { ControlTypeName } from "@/spec/wizard/control-types";
import { freeAreaOf, overlaps, surfaceOf } from "@/spec/wizard/geometry";
import type { Command } from "../../state/commands";
import { useDesigner } from "../../state/designer-context";
import { useRemoval } from "../../state/use-removal";
import { aligned, distributed } from "../geometry/arrange";
import { freeSpot, moved, ontoPage } from "../geometry/rects";
import { additions, boundsAround, type Control, copiesOf, paletteControls, placements } from "./control-edits";
import type { Selection } from "./use-selection";

export type ControlActions = {
  /** Adds controls and selects them. */
  add(controls: readonly Control[], select?: readonly Control[]): void;
  addType(type: ControlTypeName): void;
  place(controls: readonly Control[]): void;
  /** What was cut stays until it is pasted, so that it keeps its identity and its uses. */
  cutIds: readonly string[];
  commands: Record<"duplicate" | "remove" | "copy" | "cut" | "paste" | "selectAll" | "deselect", Command>;
  arrangements: Command[];
};

const useClipboard = create<{ controls: readonly Control[]; isCut: boolean }>(() => ({ controls: [], isCut: false }));

const ALIGNMENTS = [
  ["Align left", AlignStartVertical, "x", 0],
  ["Align centres", AlignCenterVertical, "x", 0.5],
  ["Align right", AlignEndVertical, "x", 1],
  ["Align top", AlignStartHorizontal, "y", 0],
  ["Align middles", AlignCenterHorizontal, "y", 0.5],
  ["Align bottom", AlignEndHorizontal, "y", 1],
] as const;

const DISTRIBUTIONS = [
  ["Space evenly across", AlignHorizontalSpaceBetween, "x"],
  ["Space evenly down", AlignVerticalSpaceBetween, "y"],
] as const;

const idsOf = (controls: readonly Control[]): string[] => controls.map(({ id }) => id);

export function useControlActions(
  { page, controls, selected, select }: Selection,
  focusCanvas: () => void,
): ControlActions {
  const { spec, edit } = useDesigner();
  const remove = useRemoval();
  const clipboard = useClipboard();
  const area = freeAreaOf(spec, page.id);
  const cutIds = clipboard.isCut ? idsOf(clipboard.controls) : [];
  const disabled = selected.length === 0;

  function place(next: readonly Control[]): void {
    const edits = placements(spec, next);
    if (edits.length > 0) edit(...edits);
  }

  function add(added: readonly Control[], toSelect = added): void {
    edit(...additions(added));
    select(idsOf(toSelect));
    focusCanvas();
  }

  /** They keep their place if it is free, or else take the first that is. */
  function inFreePlace(group: readonly Control[]): Control[] {
    const taken = controls.filter(({ id }) => !idsOf(group).includes(id)).map(boundsOf);
    const bounds = boundsAround(group);
    const kept = moved(bounds, ontoPage(bounds, surfaceOf(spec, page.id)));
    const isFree = kept.x >= area.x && kept.y >= area.y && !taken.some((rect) => overlaps(rect, kept));
    const { x, y } = isFree ? kept : freeSpot(bounds, taken, area);
    return group.map((control) => moved({ ...control, page: page.id }, { x: x - bounds.x, y: y - bounds.y }));
  }

  function addType(type: ControlTypeName): void {
    const added = inFreePlace(paletteControls(spec, type, page.id));
    add(added, added.slice(-1));
  }

  function paste(): void {
    const cut = spec.controls.filter(({ id }) => cutIds.includes(id));
    if (cut.length === 0) {
      add(inFreePlace(copiesOf(spec, clipboard.controls)));
      return;
    }
    place(inFreePlace(cut));
    useClipboard.setState({ isCut: false });
    select(idsOf(cut));
    focusCanvas();
  }

  function removeSelected(): void {
    remove(selected.map(({ id }) => ({ list: "controls", id })));
    focusCanvas();
  }

  function deselect(): void {
    useClipboard.setState({ isCut: false });
    select([]);
  }

  const hold = (isCut: boolean) => (): void => useClipboard.setState({ controls: selected, isCut });
  const duplicate = (): void => add(inFreePlace(copiesOf(spec, selected)));
  const boxes = selected.map((control) => ({ ...control, ...boundsOf(control) }));
  return {
    add,
    addType,
    place,
    cutIds,
    commands: {
      duplicate: { label: "Duplicate", icon: CopyPlus, keys: ["Mod+D"], disabled, run: duplicate },
      remove: { label: "Delete", icon: Trash2, keys: ["Delete", "Backspace"], disabled, run: removeSelected },
      copy: { label: "Copy", icon: Copy, keys: ["Mod+C"], disabled, run: hold(false) },
      cut: { label: "Cut", icon: Scissors, keys: ["Mod+X"], disabled, run: hold(true) },
      paste: {
        label: "Paste",
        icon: ClipboardPaste,
        keys: ["Mod+V"],
        disabled: clipboard.controls.length === 0,
        run: paste,
      },
      selectAll: {
        label: "Select all controls",
        icon: SquareDashed,
        keys: ["Mod+A"],
        run: () => select(idsOf(controls)),
      },
      deselect: { label: "Select the page", keys: ["Escape"], disabled: disabled && !clipboard.isCut, run: deselect },
    },
    arrangements: [
      ...ALIGNMENTS.map(([label, icon, axis, share]) => ({
        label,
        icon,
        disabled,
        run: () => place(aligned(boxes, axis, share, area)),
      })),
      ...DISTRIBUTIONS.map(([label, icon, axis]) => ({
        label,
        icon,
        disabled: selected.length < 3,
        run: () => place(distributed(boxes, axis)),
      })),
    ],
  };
}
