import { usePathname } from "next/navigation";
import { useEffect, useState } from "react";
import type { FieldRef, ListName } from "@/spec";
import { fieldDomId, type ViewName, viewOf } from "./places";

export type Navigation = {
  /** The last part of the address, which may name no view. */
  viewInAddress: string | undefined;
  selected: Partial<Record<ListName, string>>;
  hrefOf(view: ViewName): string;
  open(view: ViewName): void;
  /** Opens the field's view, selects its entry, and moves the focus to the field if one is named. */
  reveal(field: FieldRef): void;
};

export function useNavigation(projectId: string): Navigation {
  const viewInAddress = usePathname().split("/")[3];
  const [selected, setSelected] = useState<Navigation["selected"]>({});
  const [wanted, setWanted] = useState<FieldRef>();
  const hrefOf = (view: ViewName): string => `/projects/${projectId}/${view}`;

  useEffect(() => {
    if (!wanted || viewOf(wanted) !== viewInAddress) return;
    const control = document.getElementById(fieldDomId(wanted));
    control?.closest("details")?.toggleAttribute("open", true);
    control?.focus();
    setWanted(undefined);
  }, [wanted, viewInAddress]);

  function open(view: ViewName): void {
    // Views need nothing from the server, so they change without the router's round trip.
    if (location.pathname !== hrefOf(view)) history.pushState(null, "", hrefOf(view));
  }

  function reveal(field: FieldRef): void {
    open(viewOf(field));
    if ("list" in field) setSelected((before) => ({ ...before, [field.list]: field.id }));
    setWanted(field);
  }

  return { viewInAddress, selected, hrefOf, open, reveal };
}
