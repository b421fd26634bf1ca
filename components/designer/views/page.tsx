import type { ReactNode } from "react";

type Props = { title: string; intro: string; actions?: ReactNode; aside?: ReactNode; children: ReactNode };

/** The layout of every view: a heading over scrolling content, and an optional panel on the right. */
export function Page({ title, intro, actions, aside, children }: Props): ReactNode {
  return (
    <>
      <div className="min-w-0 flex-1 overflow-y-auto">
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
      {aside}
    </>
  );
}

export function SidePanel({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <aside aria-label={title} className="flex w-88 shrink-0 flex-col border-l bg-surface">
      <header className="flex h-12 shrink-0 items-center gap-1 border-b pr-3 pl-5">
        <h2 className="flex-1 font-semibold">{title}</h2>
        {actions}
      </header>
      <div className="min-h-0 flex-1 overflow-y-auto p-5">{children}</div>
    </aside>
  );
}
