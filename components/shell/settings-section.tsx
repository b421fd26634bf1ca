import type { ReactNode } from "react";

type Props = { title: string; intro: ReactNode; children: ReactNode };

/** One topic on a page of settings: what it is on the left, its controls on the right. */
export function SettingsSection({ title, intro, children }: Props): ReactNode {
  return (
    <section aria-label={title} className="card grid grid-cols-1 gap-x-10 gap-y-4 p-5 md:grid-cols-3">
      <div>
        <h2 className="text-base font-semibold">{title}</h2>
        <p className="mt-1 text-muted">{intro}</p>
      </div>
      <div className="grid grid-cols-1 content-start gap-4 md:col-span-2">{children}</div>
    </section>
  );
}
