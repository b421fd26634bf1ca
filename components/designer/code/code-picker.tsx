import { Command } from "cmdk";
import type { LucideIcon } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import type { SourceRef } from "@/spec/code/script-map";
import { hasWords, wordsOf } from "@/spec/search";
import { Button } from "../../ui/button";
import { useCommands } from "../state/commands";
import { PickerPopover } from "../views/picker-popover";
import { useAppendCode } from "./use-append-code";

type CodeChoice = { name: string; help: string; snippet: string };

type ListProps = {
  label: string;
  choices: readonly CodeChoice[];
  /** Shown in place of "Nothing found" while there is nothing to search. */
  notice?: string;
  namesAreCode?: boolean;
  onPick(snippet: string): void;
};

export function CodeChoices({ label, choices, notice, namesAreCode, onPick }: ListProps): ReactNode {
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
        {found.map(({ name, help, snippet }) => (
          <Command.Item
            key={name}
            value={name}
            onSelect={() => onPick(snippet)}
            className="menu-item flex-col items-start gap-0! data-[selected=true]:bg-sunken"
          >
            <span className={`text-[13px] font-medium ${namesAreCode ? "font-mono" : ""}`}>{name}</span>
            <span className="text-xs text-muted">{help}</span>
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && <p className="px-3.5 pb-3 text-muted">{notice ?? "Nothing found."}</p>}
    </Command>
  );
}

type Props = {
  label: string;
  icon: LucideIcon;
  into?: SourceRef;
  isPrimary?: boolean;
  children(pick: (snippet: string) => void): ReactNode;
};

/** A button that opens a list of code, and appends what is picked to a file. */
export function CodePicker({ label, icon, into, isPrimary, children }: Props): ReactNode {
  const ref = useRef<HTMLButtonElement>(null);
  const append = useAppendCode();
  useCommands([{ label, icon, run: () => ref.current?.click() }]);
  const button = (
    <Button ref={ref} icon={icon} size={into ? "small" : "medium"} variant={isPrimary ? "primary" : "secondary"}>
      {label}
    </Button>
  );
  return (
    <PickerPopover<string>
      label={label}
      button={button}
      align={into ? "end" : "center"}
      onPick={(snippet) => append(snippet, into)}
    >
      {children}
    </PickerPopover>
  );
}
