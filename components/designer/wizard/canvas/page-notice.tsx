import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button";
import { useDesigner } from "../../state/designer-context";
import { EditorsOnly } from "../../state/editing";
import { useEditor } from "../state/editor";

const SOURCES = {
  components: { view: "components", label: "Add components" },
  tasks: { view: "tasks", label: "Add tasks" },
  startMenu: { view: "shortcuts", label: "Add shortcuts" },
} as const;

/** Says why Setup would pass over the page, and what to do about it. */
export function PageNotice(): ReactNode {
  const { navigation } = useDesigner();
  const { page, pageActions } = useEditor();
  const { standard, on, lacks } = page;
  if (!standard || (on && !lacks)) return null;
  const source = standard in SOURCES ? SOURCES[standard as keyof typeof SOURCES] : undefined;
  const fill = (): void =>
    source
      ? navigation.open(source.view)
      : navigation.reveal({ list: "standardPages", id: standard, name: "document" });
  return (
    <div
      role="status"
      className={clsx(
        "floating absolute bottom-20 left-1/2 z-10! flex -translate-x-1/2",
        "items-center gap-3 py-2 pr-2 pl-3.5 whitespace-nowrap",
      )}
    >
      {on ? `Setup skips this page. ${lacks}` : "This page is switched off."}
      <EditorsOnly>
        <Button variant="primary" size="small" onClick={on ? fill : () => pageActions.switchTo(standard, true)}>
          {on ? (source?.label ?? "Choose a document") : "Switch it on"}
        </Button>
      </EditorsOnly>
    </div>
  );
}
