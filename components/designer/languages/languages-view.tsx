import { CircleCheck, Languages, SearchX } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { FieldRef } from "@/spec";
import { Switch } from "../../ui/switch";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { isSameOwner } from "../state/places";
import { EmptyCard, Page } from "../views/page";
import { CellDetails } from "./cell-details";
import { entryOfCell } from "./cell-problems";
import { LanguagePicker, MessagePicker } from "./language-pickers";
import { LanguagesPanel } from "./languages-panel";
import { TranslationGrid } from "./translation-grid";
import { useCursor } from "./use-cursor";
import { type Filter, isOpen, useSheet } from "./use-sheet";

const EVERYTHING: Filter = { query: "", onlyOpen: false };

function NoRows({ filter, hasTexts }: { filter: Filter; hasTexts: boolean }): ReactNode {
  if (!hasTexts) {
    return (
      <EmptyCard icon={Languages} title="No texts of your own yet">
        What you write on pages, components, tasks and shortcuts appears here, with a column for each language. Add a
        language, or reword one of Setup's own messages.
      </EmptyCard>
    );
  }
  return filter.query ? (
    <EmptyCard icon={SearchX} title="No text matches">
      To change one of Setup's own messages, press “Reword a message”.
    </EmptyCard>
  ) : (
    <EmptyCard icon={CircleCheck} title="Everything is translated">
      Switch off “Only gaps” to see all texts.
    </EmptyCard>
  );
}

export function LanguagesView(): ReactNode {
  const { spec, navigation } = useDesigner();
  const [filter, setFilter] = useState(EVERYTHING);
  const sheet = useSheet(filter);
  const cursor = useCursor(sheet);
  const showOnlyOpen = (onlyOpen: boolean): void => setFilter({ ...filter, onlyOpen });
  useCommands([
    {
      label: filter.onlyOpen ? "Show all texts" : "Show only gaps in translations",
      run: () => showOnlyOpen(!filter.onlyOpen),
    },
  ]);

  // A problem leads to its cell, and a language's warning to its first gap.
  const show = useEffectEvent((field: FieldRef) => {
    const gapsOf =
      field.name === "name"
        ? spec.languages.find(({ id }) => isSameOwner(field, { list: "languages", id }))
        : undefined;
    for (const { name } of sheet.columns) {
      const row = sheet.allRows.find((candidate) =>
        name === gapsOf?.name
          ? isOpen(sheet.cell(candidate, name))
          : isSameOwner(entryOfCell(spec, candidate, name), field),
      );
      if (!row) continue;
      setFilter({ query: "", onlyOpen: gapsOf !== undefined });
      return cursor.go(row, name);
    }
  });
  useEffect(() => void (navigation.revealed && show(navigation.revealed)), [navigation.revealed]);

  function reword(name: string, stockText: string): void {
    const row = sheet.addMessage(name);
    setFilter(EVERYTHING);
    cursor.open(row, sheet.columns[0]?.name ?? "", row.original || stockText);
  }

  const pickers = (
    <>
      <MessagePicker onPick={reword} />
      <LanguagePicker />
    </>
  );
  return (
    <Page
      fullWidth
      title="Languages"
      intro="Your texts, in every language."
      editActions={pickers}
      aside={<LanguagesPanel />}
    >
      {sheet.allRows.length > 0 && (
        <div className="flex shrink-0 items-center gap-3 border-b bg-surface py-2 pr-3 pl-5">
          <input
            type="search"
            aria-label="Search the texts"
            placeholder="Search the texts"
            className="control max-w-72"
            value={filter.query}
            onChange={(event) => setFilter({ ...filter, query: event.target.value })}
          />
          <Switch id="only-gaps" checked={filter.onlyOpen} onCheckedChange={showOnlyOpen} />
          <label htmlFor="only-gaps" className="-ml-1 whitespace-nowrap">
            Only gaps
          </label>
        </div>
      )}
      {cursor.row && cursor.column ? (
        <>
          <TranslationGrid sheet={sheet} cursor={cursor} />
          <CellDetails sheet={sheet} row={cursor.row} language={cursor.column.name} />
        </>
      ) : (
        <div className="mx-auto w-full max-w-5xl p-5">
          <NoRows filter={filter} hasTexts={sheet.allRows.length > 0} />
        </div>
      )}
    </Page>
  );
}
