import { type PointerEvent, useEffect, useEffectEvent } from "react";
import { create } from "zustand";
import type { ControlTypeName } from "@/spec/wizard/control-types";
import type { PagePresetName } from "@/spec/wizard/presets";
import type { Point } from "../geometry/rects";
import { type Drag, trackDrag } from "./track-drag";

/** What is dragged from one panel to another: a new control, a new page, or a page that exists. */
export type Cargo = { label: string } & ({ control: ControlTypeName } | { preset: PagePresetName } | { page: string });

export type Carried = Drag & { cargo: Cargo };

export const useCarried = create<Carried | null>(() => null);

const dropListeners = new Set<(carried: Carried) => void>();

export function carry(press: PointerEvent, cargo: Cargo): void {
  trackDrag(press, {
    move: (drag) => useCarried.setState({ ...drag, cargo }, true),
    drop(drag) {
      for (const listener of dropListeners) listener({ ...drag, cargo });
    },
    end: () => useCarried.setState(null, true),
  });
}

/** Hears of every drop. The listener decides whether it was meant. */
export function useDrop(listener: (carried: Carried) => void): void {
  const onDrop = useEffectEvent(listener);
  useEffect(() => {
    const registered = (carried: Carried): void => onDrop(carried);
    dropListeners.add(registered);
    return () => void dropListeners.delete(registered);
  }, []);
}

export function isOver(element: Element | null, { x, y }: Point): boolean {
  const box = element?.getBoundingClientRect();
  return box !== undefined && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}
