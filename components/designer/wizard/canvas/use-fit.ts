import { type RefObject, useLayoutEffect, useState } from "react";
import type { Size } from "@/spec/wizard/geometry";

/** How much something of this size must be scaled to fill an element, less a margin on each side. */
export function useFit(element: RefObject<HTMLElement | null>, { width, height }: Size, margin = 0): number {
  const [room, setRoom] = useState<Size>();
  useLayoutEffect(() => {
    const observed = element.current;
    if (!observed) return;
    const measure = (): void => setRoom({ width: observed.offsetWidth, height: observed.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(observed);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return room ? Math.min((room.width - 2 * margin) / width, (room.height - 2 * margin) / height) : 1;
}
