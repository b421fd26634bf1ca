import { Command as Menu } from "cmdk";
import { Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useRef, useState } from "react";
import type { Command } from "../../state/commands";
import { KeyCaps } from "./key-caps";
import { type PaletteItem, usePaletteGroups } from "./use-palette-groups";

function Item({ id, item, onPick }: { id: string; item: PaletteItem; onPick(): void }): ReactNode {
  const { icon: Icon, label, detail, keys } = item;
  return (
    <Menu.Item value={id} onSelect={onPick} className="menu-item gap-2.5 data-[selected=true]:bg-accent-soft">
      <span className="size-4 shrink-0 text-muted">{Icon && <Icon aria-hidden className="size-4" />}</span>
      <span className="flex-1 truncate">{label}</span>
      {detail && <span className="max-w-1/2 truncate text-[13px] text-muted">{detail}</span>}
      {keys?.[0] && <KeyCaps keys={keys[0]} />}
    </Menu.Item>
  );
}

export function Palette({ commands, onClose }: { commands: Command[]; onClose(): void }): ReactNode {
  const [query, setQuery] = useState("");
  const [opener] = useState(document.activeElement);
  const picked = useRef<PaletteItem>(undefined);
  const groups = usePaletteGroups(commands, query);

  function pick(item: PaletteItem): void {
    picked.current = item;
    onClose();
  }

  // A command runs once the focus is back, as it may act on the focus or move it.
  function afterClosing(event: Event): void {
    event.preventDefault();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    picked.current?.run();
  }

  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-black/35" />
        <Dialog.Content
          aria-describedby={undefined}
          onCloseAutoFocus={afterClosing}
          className="floating fixed top-[12vh] left-1/2 w-xl max-w-[94vw] -translate-x-1/2 overflow-hidden rounded-xl"
        >
          <Dialog.Title className="sr-only">Search and commands</Dialog.Title>
          <Menu label="Search and commands" shouldFilter={false} vimBindings={false} loop>
            <div className="flex items-center gap-2.5 border-b px-4">
              <Search aria-hidden className="size-4 text-muted" />
              <Menu.Input
                value={query}
                onValueChange={setQuery}
                placeholder="Find a command, a setting or anything in the project"
                className="h-12 flex-1 outline-none placeholder:text-muted"
              />
            </div>
            <Menu.List className="max-h-[min(26rem,60vh)] scroll-py-8 overflow-y-auto p-1.5">
              <Menu.Empty className="px-2.5 py-6 text-center text-muted">Nothing has these words.</Menu.Empty>
              {groups.map(({ heading, items }) => (
                <Menu.Group
                  key={heading}
                  value={heading}
                  heading={<p className="eyebrow px-2.5 pt-2 pb-1">{heading}</p>}
                >
                  {items.map((item, index) => {
                    const id = `${heading} ${index}`;
                    return <Item key={id} id={id} item={item} onPick={() => pick(item)} />;
                  })}
                </Menu.Group>
              ))}
            </Menu.List>
          </Menu>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
