import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useLayout } from "../state/layout";
import { AfterTyping } from "./after-typing";
import { PanelResizer } from "./panel-resizer";

type Props = {
  title: string;
  intro: string;
  actions?: ReactNode;
  aside?: ReactNode;
  /** For tools: a slim heading, and a column that the children fill and scroll themselves. */
  fullWidth?: boolean;
  children: ReactNode;
};

/** The layout of every view: a heading over its content, and an optional panel on the right. */
export function Page({ title, intro, actions, aside, fullWidth, children }: Props): ReactNode {
  return (
    <>
      {fullWidth ? (
        <div className="flex min-w-0 flex-1 flex-col">
          <header className="flex h-12 shrink-0 items-center gap-3 border-b bg-surface pr-3 pl-5">
            <h1 className="shrink-0 text-base font-semibold tracking-tight">{title}</h1>
            <p title={intro} className="min-w-0 flex-1 truncate text-[13px] text-muted">
              {intro}
            </p>
            {actions && <div className="flex shrink-0 items-center gap-2">{actions}</div>}
          </header>
          <div className="flex min-h-0 flex-1 flex-col">
            <AfterTyping>{children}</AfterTyping>
          </div>
        </div>
      ) : (
        <div className="relative min-w-0 flex-1 overflow-y-auto">
          <div className="mx-auto flex min-h-full max-w-5xl flex-col gap-5 px-7 py-6">
            <header className="flex items-start justify-between gap-4">
              <div>
                <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
                <p className="mt-0.5 text-muted">{intro}</p>
              </div>
              {actions && <div className="flex shrink-0 gap-2">{actions}</div>}
            </header>
            {children}
          </div>
        </div>
      )}
      {aside}
    </>
  );
}

type PanelProps = {
  title: string;
  actions?: ReactNode;
  side?: "left" | "right";
  /** Panels with one name share the width that the author gave them. By default, all on one side do. */
  name?: string;
  defaultWidth?: number;
  children: ReactNode;
};

export function SidePanel({
  title,
  actions,
  side = "right",
  name = side,
  defaultWidth = 304,
  children,
}: PanelProps): ReactNode {
  const width = useLayout(({ panelWidths }) => panelWidths[name]) ?? defaultWidth;
  const resize = (to: number): void =>
    void useLayout.setState(({ panelWidths }) => ({ panelWidths: { ...panelWidths, [name]: to } }));
  return (
    <aside
      aria-label={title}
      style={{ width }}
      className={clsx(
        "relative flex max-w-1/2 shrink-0 flex-col bg-surface",
        side === "left" ? "border-r" : "border-l",
      )}
    >
      <header className="flex h-12 shrink-0 items-center gap-1 border-b pr-2.5 pl-4">
        <h2 className="flex-1 truncate font-semibold">{title}</h2>
        {actions}
      </header>
      <div className="relative min-h-0 flex-1 overflow-y-auto p-4">{children}</div>
      <PanelResizer
        label="Resize the panel"
        side={side}
        width={width}
        onResize={resize}
        onReset={() => resize(defaultWidth)}
      />
    </aside>
  );
}
