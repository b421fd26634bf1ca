import type { ReactNode } from "react";
import { TopBar } from "./top-bar";

type Props = { title: ReactNode; intro?: ReactNode; actions?: ReactNode; children: ReactNode };

/** The layout of the pages outside the designer. */
export function AppPage({ title, intro, actions, children }: Props): ReactNode {
  return (
    <>
      <TopBar />
      <main className="mx-auto grid max-w-6xl grid-cols-1 gap-6 px-4 py-6 sm:px-6 sm:py-10">
        <header className="flex flex-wrap items-center gap-x-2 gap-y-3">
          <div className="mr-auto min-w-0 flex-1 basis-64">
            <h1 className="text-2xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
            {intro && <p className="mt-1 text-muted">{intro}</p>}
          </div>
          {actions}
        </header>
        {children}
      </main>
    </>
  );
}
