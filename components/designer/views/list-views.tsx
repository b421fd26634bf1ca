import { type LucideIcon, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { ListName } from "@/spec";
import type { Values } from "@/spec/kinds/kind";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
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
