import { FolderOpen, LayoutGrid, Monitor, Plus, Power } from "lucide-react";
import type { ReactNode } from "react";
import { PLACES } from "@/spec/entries/shortcut-places";
import type { Shortcut } from "@/spec/kinds/shortcut";
import { Button } from "../../ui/button";
import { DragArea } from "../../ui/drag/drag-area";
import { useDesigner } from "../state/designer-context";
import { EditorsOnly } from "../state/editing";
import { EntryInspector, useEntryList } from "../views/entry-list";
import { Page } from "../views/page";
import { useLaneCommands } from "./lanes";
import { type Place, ShortcutPlace } from "./shortcut-place";
import { ShortcutTargets, shortcutTo } from "./shortcut-targets";

const LOOKS = [
  { location: "startMenu", icon: LayoutGrid, hint: "Most people look here first.", area: "row-span-2" },
  {
    location: "desktop",
    icon: Monitor,
    hint: "For what people start every day.",
    area: "col-span-2 min-h-44",
    isGrid: true,
  },
  { location: "startup", icon: Power, hint: "What is here starts at every sign-in.", area: "min-h-32" },
  { location: "folder", icon: FolderOpen, hint: "Such as the install folder.", area: "" },
] as const;

export function ShortcutsView(): ReactNode {
  const { spec, context } = useDesigner();
  const { selected, add } = useEntryList("shortcuts");
  const places = LOOKS.map(
    ({ location, ...look }): Place => ({
      ...look,
      list: "shortcuts",
      label: PLACES[location].label,
      values: { location },
      entries: spec.shortcuts.filter((entry) => entry.location === location),
    }),
  );
  useLaneCommands(places, selected);

  /** Into the Start menu, or onto the desktop if it is there already. */
  function addUsual(values: Partial<Shortcut>): void {
    const isListed = places[0]?.entries.some(({ target }) => target === (values.target ?? ""));
    add({ ...values, location: isListed ? "desktop" : "startMenu" });
  }

  const addButton = (
    <Button icon={Plus} size="small" onClick={() => addUsual({})}>
      Add shortcut
    </Button>
  );
  return (
    <Page
      title="Shortcuts"
      intro={selected ? "Where people find your program." : "No shortcuts yet."}
      hint={selected ? undefined : "Drag your program into the Start menu."}
      editActions={addButton}
      aside={<EntryInspector list="shortcuts" />}
    >
      <DragArea>
        <EditorsOnly>
          <ShortcutTargets onPick={(target) => addUsual(shortcutTo(target, context))} />
        </EditorsOnly>
        <div className="grid flex-1 grid-cols-[5fr_4fr_4fr] gap-3">
          {places.map((place) => (
            <ShortcutPlace key={place.label} place={place} />
          ))}
        </div>
      </DragArea>
    </Page>
  );
}
