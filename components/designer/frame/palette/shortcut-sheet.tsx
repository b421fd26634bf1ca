import type { ReactNode } from "react";
import { Dialog } from "../../../ui/dialog";
import type { Command } from "../../state/commands";
import { KeyCaps } from "./key-caps";

export function ShortcutSheet({ commands, onClose }: { commands: Command[]; onClose(): void }): ReactNode {
  const byLabel = new Map(commands.flatMap(({ label, keys }) => (keys?.length ? [[label, keys]] : [])));
  return (
    <Dialog
      title="Keyboard shortcuts"
      wide
      onClose={onClose}
      footer={<p className="flex-1 text-muted">These work in this view. Other views add their own.</p>}
    >
      <dl tabIndex={0} className="columns-2 gap-10 outline-none">
        {[...byLabel].map(([label, keys]) => (
          <div key={label} className="flex break-inside-avoid items-center justify-between gap-4 border-b py-1.5">
            <dt>{label}</dt>
            <dd className="flex flex-wrap justify-end gap-x-3 gap-y-1">
              {keys.map((one) => (
                <KeyCaps key={one} keys={one} />
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
