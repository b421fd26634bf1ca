import { useQuery } from "@tanstack/react-query";
import { Command } from "cmdk";
import { Zap } from "lucide-react";
import { Popover } from "radix-ui";
import { type ReactNode, useState } from "react";
import type { SourceRef } from "@/spec/code/script-map";
import { messageOf } from "../../api";
import { Button } from "../../ui/button";
import { useCommands } from "../state/commands";
import { useDesigner } from "../state/designer-context";
import { useAppendCode } from "./use-append-code";

function EventList({ onPick }: { onPick(snippet: string): void }): ReactNode {
  const { service } = useDesigner().code;
  const [search, setSearch] = useState("");
  const { data, error } = useQuery({
    queryKey: ["events"],
    queryFn: () => service.ask("events"),
    gcTime: 0,
    retry: false,
  });
  const has = (text: string): boolean =>
    search.split(/\s+/).every((word) => text.toLowerCase().includes(word.toLowerCase()));
  const found = (data ?? [])
    .filter(({ name, help }) => has(`${name} ${help}`))
    .sort((a, b) => Number(has(b.name)) - Number(has(a.name)));
  return (
    <Command label="Search events" shouldFilter={false} className="flex min-h-0 flex-col">
      <Command.Input
        value={search}
        onValueChange={setSearch}
        placeholder="Search by name, or by what you want to do"
        className="w-full border-b px-3.5 py-2.5 outline-none"
      />
      <Command.List label="Events" className="max-h-96 min-h-0 overflow-y-auto p-1">
        {found.map(({ name, help, snippet }) => (
          <Command.Item
            key={name}
            value={name}
            onSelect={() => onPick(snippet)}
            className="menu-item flex-col items-start gap-0! data-[selected=true]:bg-sunken"
          >
            <span className="font-mono text-[13px] font-medium">{name}</span>
            <span className="text-xs text-muted">{help}</span>
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && (
        <p className="px-3.5 pb-3 text-muted">{error ? messageOf(error) : data ? "Nothing found." : "Loading…"}</p>
      )}
    </Command>
  );
}

export function AddEvent({ into }: { into?: SourceRef }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const append = useAppendCode();
  useCommands([{ label: "Add event", icon: Zap, run: () => setOpen(true) }]);
  function pick(snippet: string): void {
    setOpen(false);
    append(snippet, into);
  }
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button icon={Zap} size={into ? "small" : "medium"} variant={into ? "secondary" : "primary"}>
          Add event
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          align={into ? "end" : "center"}
          sideOffset={6}
          collisionPadding={8}
          aria-label="Add event"
          className="floating flex max-h-(--radix-popover-content-available-height) w-112 flex-col"
          onCloseAutoFocus={(event) => {
            // Picking puts the caret in the editor.
            if (document.activeElement !== document.body) event.preventDefault();
          }}
        >
          <EventList onPick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
