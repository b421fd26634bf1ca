import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { type Carried, isOver, useCarried, useDrop } from "../state/carry";
import { useEditor } from "../state/editor";
import { nearestGap } from "../state/page-order";
import { PageTile } from "./page-tile";

const SCROLL_EDGE = 32;
const SCROLL_STEP = 6;

function gapUnder(strip: HTMLElement | null, carried: Carried | null): number | undefined {
  if (!strip || !carried || "control" in carried.cargo || !isOver(strip, carried.at)) return undefined;
  const boxes = Array.from(strip.querySelectorAll("[data-page]"), (tile) => tile.getBoundingClientRect());
  return boxes.filter(({ left, width }) => left + width / 2 < carried.at.x).length;
}

/** Setup's pages in order. Arrow keys go from one to the next. */
export function PageStrip(): ReactNode {
  const { pages, select, pageActions } = useEditor();
  const strip = useRef<HTMLOListElement>(null);
  const [gap, setGap] = useState<number>();
  const isCarrying = useCarried((carried) => carried !== null);

  useEffect(() => {
    if (!isCarrying) return;
    let frame = requestAnimationFrame(function follow(): void {
      const carried = useCarried.getState();
      const under = gapUnder(strip.current, carried);
      setGap(under);
      if (strip.current && carried && under !== undefined) {
        const { left, right } = strip.current.getBoundingClientRect();
        if (carried.at.x < left + SCROLL_EDGE) strip.current.scrollLeft -= SCROLL_STEP;
        if (carried.at.x > right - SCROLL_EDGE) strip.current.scrollLeft += SCROLL_STEP;
      }
      frame = requestAnimationFrame(follow);
    });
    return () => cancelAnimationFrame(frame);
  }, [isCarrying]);

  useDrop((carried) => {
    const under = gapUnder(strip.current, carried);
    if (under !== undefined && "preset" in carried.cargo) pageActions.add(carried.cargo.preset, under);
    if (under !== undefined && "page" in carried.cargo) pageActions.move(carried.cargo.page, under);
  });

  function onKeyDown(event: KeyboardEvent): void {
    const tiles = Array.from(event.currentTarget.querySelectorAll<HTMLElement>("[data-page]"));
    const index = tiles.indexOf(event.target as HTMLElement);
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: tiles.length - 1 }[event.key] ?? -1;
    const page = pages[next];
    if (!page || index < 0 || event.altKey) return;
    event.preventDefault();
    select([], page.id);
    tiles[next]?.focus();
  }

  const marked = isCarrying && gap !== undefined ? nearestGap(pages, gap) : undefined;
  return (
    <ol
      ref={strip}
      aria-label="Pages"
      onKeyDown={onKeyDown}
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      className="flex h-25 shrink-0 gap-2 overflow-x-auto overflow-y-hidden border-b bg-surface px-3 pt-3"
    >
      {pages.map((page, index) => (
        <PageTile key={page.id} page={page} followsGap={index === marked} />
      ))}
    </ol>
  );
}
