import { addPage, type PagePresetName } from "@/spec/wizard/presets";
import type { StandardPageName } from "@/spec/wizard/standard-page-types";
import { changeStandardPage } from "@/spec/wizard/standard-pages";
import { useDesigner } from "../../state/designer-context";
import { useRemoval } from "../../state/use-removal";
import { gapAfter, movePage, placeAt } from "./page-order";
import type { Selection } from "./use-selection";

export type PageActions = {
  add(preset: PagePresetName, gap?: number): void;
  move(id: string, gap: number): void;
  /** Moves one's own page past its neighbour. */
  step(id: string, direction: -1 | 1): void;
  remove(id: string): void;
  switchTo(name: StandardPageName, shown: boolean): void;
};

export function usePageActions({ pages, page, select }: Selection): PageActions {
  const { spec, edit } = useDesigner();
  const removeEntries = useRemoval();

  function move(id: string, gap: number): void {
    const edits = movePage(pages, id, gap);
    if (edits.length > 0) edit(...edits);
    select([], id);
  }

  return {
    move,
    step: (id, direction) => move(id, pages.findIndex((other) => other.id === id) + (direction < 0 ? -1 : 2)),
    add(preset, gap = gapAfter(pages, page.id)) {
      const { id, edits } = addPage(spec, preset, placeAt(pages, gap));
      edit(...edits);
      select([], id);
    },
    remove(id) {
      const neighbour = pages[pages.findIndex((other) => other.id === id) - 1];
      select([], neighbour?.id);
      removeEntries([{ list: "pages", id }]);
    },
    switchTo(name, shown) {
      edit(...changeStandardPage(spec, name, { shown }));
      select([], name);
    },
  };
}
