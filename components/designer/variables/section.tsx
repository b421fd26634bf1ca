import type { ReactNode } from "react";

type Props = { title: string; intro: string; action?: ReactNode; children: ReactNode };

export function Section({ title, intro, action, children }: Props): ReactNode {
  return (
    <section aria-label={title} className="grid grid-cols-1 gap-2.5">
      <header className="flex items-end justify-between gap-4">
        <div>
          <h2 className="font-semibold">{title}</h2>
          <p className="text-[13px] text-muted">{intro}</p>
        </div>
        {action}
      </header>
      {children}
    </section>
  );
}
