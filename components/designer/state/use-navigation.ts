import { usePathname } from "next/navigation";
import { useEffect, useMemo, useState } from "react";
import type { FieldRef, ListName } from "@/spec";
import { fieldDomId, type ViewName, viewOf } from "./places";
import { showField } from "./show-field";

export type Navigation = {
  /** The last part of the address, which may name no view. */
  viewInAddress: string | undefined;
  selected: Partial<Record<ListName, string>>;
  /** What was last revealed, a new object each time. It tells a view with several lists which one to show. */
  revealed: FieldRef | undefined;
  hrefOf(view: ViewName): string;
  open(view: ViewName): void;
  /** Opens the field's view and selects its entry. A field that is named gets the focus, or else lights up. */
  reveal(field: FieldRef, options?: { focus: boolean }): void;
};

export function useNavigation(projectId: string): Navigation {
  const viewInAddress = usePathname().split("/")[3];
  const [selected, setSelected] = useState<Navigation["selected"]>({});
  const [wanted, setWanted] = useState<{ field: FieldRef; focus: boolean }>();

  useEffect(() => (wanted?.field.name ? showField(fieldDomId(wanted.field), wanted.focus) : undefined), [wanted]);

  const actions = useMemo((): Pick<Navigation, "hrefOf" | "open" | "reveal"> => {
    const hrefOf = (view: ViewName): string => `/projects/${projectId}/${view}`;
    function open(view: ViewName): void {
      // Views need nothing from the server, so they change without the router's round trip.
      if (location.pathname !== hrefOf(view)) history.pushState(null, "", hrefOf(view));
    }
    function reveal(field: FieldRef, { focus } = { focus: true }): void {
      open(viewOf(field));
      if ("list" in field) {
        setSelected((before) => (before[field.list] === field.id ? before : { ...before, [field.list]: field.id }));
      }
      setWanted({ field: { ...field }, focus });
    }
    return { hrefOf, open, reveal };
  }, [projectId]);

  return useMemo(
    () => ({ viewInAddress, selected, revealed: wanted?.field, ...actions }),
    [viewInAddress, selected, wanted, actions],
  );
}
