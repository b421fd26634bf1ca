import { Database, Link2, type LucideIcon, Play, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { ListName } from "@/spec";
import type { Values } from "@/spec/kinds/kind";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { useDesigner } from "../state/designer-context";
import { EntryInspector, EntryList, useEntryList } from "./entry-list";
import { Page } from "./page";

type Props = {
  list: ListName;
  icon: LucideIcon;
  title: string;
  intro: string;
  addLabel: string;
  /** What a new entry starts with. */
  next?: Partial<Values>;
  empty: { title: string; text: string };
};

export function ListView({ list, icon, title, intro, addLabel, next, empty }: Props): ReactNode {
  const { entries, add } = useEntryList(list);
  const isEmpty = entries.length === 0;
  const addButton = (
    <Button icon={Plus} variant={isEmpty ? "primary" : "secondary"} onClick={() => add(next)}>
      {addLabel}
    </Button>
  );
  return (
    <Page title={title} intro={intro} actions={!isEmpty && addButton} aside={<EntryInspector list={list} />}>
      <EntryList list={list} icon={icon} />
      {isEmpty && (
        <div className="card">
          <EmptyState icon={icon} title={empty.title} action={addButton}>
            {empty.text}
          </EmptyState>
        </div>
      )}
    </Page>
  );
}

export function ShortcutsView(): ReactNode {
  const { shortcuts } = useDesigner().spec;
  const isInStartMenu = shortcuts.some(({ location }) => location === "startMenu");
  return (
    <ListView
      list="shortcuts"
      icon={Link2}
      title="Shortcuts"
      intro="Where people find your program."
      addLabel="Add shortcut"
      next={{ location: isInStartMenu ? "desktop" : "startMenu" }}
      empty={{ title: "No shortcuts", text: "Put your program in the Start menu or on the desktop." }}
    />
  );
}

export function RegistryView(): ReactNode {
  const last = useDesigner().spec.registry.at(-1);
  return (
    <ListView
      list="registry"
      icon={Database}
      title="Registry"
      intro="Values that Setup writes."
      addLabel="Add value"
      next={last && { root: last.root, key: last.key }}
      empty={{
        title: "No registry values",
        text: "Store the install folder or a setting for your program to read. Uninstalling removes it again.",
      }}
    />
  );
}

export function RunView(): ReactNode {
  return (
    <ListView
      list="run"
      icon={Play}
      title="Run when finished"
      intro="What Setup's last page offers to open."
      addLabel="Add step"
      empty={{
        title: "Nothing opens after Setup",
        text: "Offer to launch your program, or to show a readme or a web page.",
      }}
    />
  );
}
