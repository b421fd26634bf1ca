import { useLayoutEffect, useMemo } from "react";
import { create } from "zustand";
import type { FieldRef, Owner } from "@/spec";
import { controlsOn, type WizardPage, wizardPages } from "@/spec/wizard/pages";
import { isStandardPage } from "@/spec/wizard/standard-page-types";
import { useDesigner } from "../../state/designer-context";
import { viewOf } from "../../state/places";
import type { Control } from "./control-edits";

export type Selection = {
  pages: WizardPage[];
  page: WizardPage;
  /** The page's controls, and those of them that are selected. */
  controls: Control[];
  selected: Control[];
  /** Selects controls, or with none the page itself. */
  select(ids: readonly string[], pageId?: string): void;
};

// Outside React, so that the page is still on show after a visit to another view.
const useStored = create<{ pageId: string; ids: readonly string[]; followed?: FieldRef }>(() => ({
  pageId: "",
  ids: [],
}));

export function ownerOfPage(id: string): Owner {
  return { list: isStandardPage(id) ? "standardPages" : "pages", id };
}

function follow(revealed: FieldRef, controls: readonly Control[]): void {
  const { ids, followed } = useStored.getState();
  if (revealed === followed || viewOf(revealed) !== "wizard") return;
  useStored.setState({ followed: revealed });
  if ("section" in revealed) {
    useStored.setState({ ids: [] });
  } else if (revealed.list !== "controls") {
    useStored.setState({ pageId: revealed.id, ids: [] });
  } else if (revealed.name || !ids.includes(revealed.id)) {
    const control = controls.find(({ id }) => id === revealed.id);
    if (control) useStored.setState({ pageId: control.page, ids: [control.id] });
  }
}

/** The page on show and the controls selected on it. It follows what the problems and undo reveal. */
export function useSelection(): Selection {
  const { spec, navigation } = useDesigner();
  const { pageId, ids } = useStored();
  const { revealed } = navigation;
  useLayoutEffect(() => revealed && follow(revealed, spec.controls), [revealed, spec.controls]);

  const pages = useMemo(() => wizardPages({ spec }), [spec]);
  const page = (pages.find(({ id }) => id === pageId) ?? pages.find(({ on, lacks }) => on && !lacks)) as WizardPage;
  const controls = controlsOn(spec, page.id);

  function select(next: readonly string[], onPage = page.id): void {
    useStored.setState({ pageId: onPage, ids: next });
    const last = next.at(-1);
    navigation.reveal(last ? { list: "controls", id: last } : ownerOfPage(onPage));
  }

  return { pages, page, controls, selected: controls.filter(({ id }) => ids.includes(id)), select };
}
