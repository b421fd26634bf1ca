import type { Edit } from "@/spec";
import type { WizardPage } from "@/spec/wizard/pages";
import type { StandardPageName } from "@/spec/wizard/standard-page-types";

type PagePlace = { after: StandardPageName; before?: string };

/** A gap is the index of the page that follows it. One's own pages come after the first page and before the last. */
export function nearestGap(pages: readonly WizardPage[], gap: number): number {
  return Math.min(Math.max(gap, 1), pages.length - 1);
}

export function placeAt(pages: readonly WizardPage[], wanted: number): PagePlace {
  const gap = nearestGap(pages, wanted);
  const after = pages.slice(0, gap).findLast(({ standard }) => standard)?.standard ?? "welcome";
  const next = pages[gap];
  return next && !next.standard ? { after, before: next.id } : { after };
}

/** Nothing if the page would stay where it is. */
export function movePage(pages: readonly WizardPage[], id: string, wanted: number): Edit[] {
  const [index, gap] = [pages.findIndex((page) => page.id === id), nearestGap(pages, wanted)];
  if (gap === index || gap === index + 1) return [];
  const { after, before } = placeAt(pages, gap);
  return [
    { type: "update", list: "pages", id, values: { after } },
    { type: "move", list: "pages", id, ...(before && { before }) },
  ];
}

/** Where a page goes that is added without dragging: after the current one, but in time to decide what is installed. */
export function gapAfter(pages: readonly WizardPage[], id: string): number {
  const ready = pages.findIndex(({ standard }) => standard === "ready");
  return Math.min(pages.findIndex((page) => page.id === id) + 1, ready);
}
