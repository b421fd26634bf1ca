import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Command } from "../state/commands";
import { EditorsOnly } from "../state/editing";
import { usePanelWidth } from "../state/layout";
import { CommandButton } from "./command-button";
import { PanelResizer } from "./panel-resizer";

type Props = {
  title: string;
  /** What can be done to the item on show, as a button each. */
  commands?: readonly Command[];
  actions?: ReactNode;
  side?: "left" | "right";
  /** Panels with one name share the width that the author gave them. By default, all on one side do. */
  name?: string;
  defaultWidth?: number;
  children: ReactNode;
};

export function SidePanel(props: Props): ReactNode {
  const { title, commands = [], actions, side = "right", name = side, defaultWidth = 304, children } = props;
  const sizing = usePanelWidth(name, defaultWidth);
  return (
    <aside
      aria-label={title}
      style={{ width: sizing.width }}
      className={clsx(
        "relative flex max-w-1/2 shrink-0 flex-col bg-surface",
        side === "left" ? "border-r" : "border-l",
      )}
    >
      <header className="flex h-12 shrink-0 items-center gap-1 border-b pr-2.5 pl-4">
        <h2 className="flex-1 truncate font-semibold">{title}</h2>
        {actions}
        <EditorsOnly>
          {commands.map((command) => (
            <CommandButton key={command.label} {...command} />
          ))}
        </EditorsOnly>
      </header>
      <div className="relative min-h-0 flex-1 overflow-y-auto p-4">{children}</div>
      <PanelResizer label="Resize the panel" side={side} {...sizing} />
    </aside>
  );
}
