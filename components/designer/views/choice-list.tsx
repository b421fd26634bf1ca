import { clsx } from "clsx";
import { Command } from "cmdk";
import { type ReactNode, useState } from "react";
import { hasWords, wordsOf } from "@/spec/search";

type Props<Choice> = {
  label: string;
  choices: readonly Choice[];
  /** Shown in place of "Nothing found" while there is nothing to search. */
  notice?: string;
  namesAreCode?: boolean;
  onPick(choice: Choice): void;
};

/** A searchable list of names, each over its help. Matches in the name come first. */
export function ChoiceList<Choice extends { name: string; help: string }>({
  label,
  choices,
  notice,
  namesAreCode,
  onPick,
}: Props<Choice>): ReactNode {
  const [search, setSearch] = useState("");
  const has = (text: string): boolean => hasWords(text, wordsOf(search));
  const found = choices
    .filter(({ name, help }) => has(`${name} ${help}`))
    .sort((a, b) => Number(has(b.name)) - Number(has(a.name)));
  return (
    <Command label={`Search ${label.toLowerCase()}`} shouldFilter={false} className="flex min-h-0 flex-col">
      <Command.Input
        value={search}
        onValueChange={setSearch}
        placeholder="Search by name, or by what you want to do"
        className="w-full border-b px-3.5 py-2.5 outline-none"
      />
      <Command.List label={label} className="max-h-96 min-h-0 overflow-y-auto p-1">
        {found.map((choice) => (
          <Command.Item
            key={choice.name}
            value={choice.name}
            onSelect={() => onPick(choice)}
            className="menu-item flex-col items-start gap-0! data-[selected=true]:bg-sunken"
          >
            <span className={clsx("text-[13px] font-medium", namesAreCode && "font-mono")}>{choice.name}</span>
            <span className="text-xs text-muted">{choice.help}</span>
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && <p className="px-3.5 pb-3 text-muted">{notice ?? "Nothing found."}</p>}
    </Command>
  );
}
