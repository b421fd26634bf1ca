import type { ReactNode } from "react";

/** A sketch of a piece of Windows. */
export function Preview({ caption, children }: { caption: string; children: ReactNode }): ReactNode {
  return (
    <figure className="min-w-0">
      <figcaption className="eyebrow mb-2">{caption}</figcaption>
      <div className="rounded-xl bg-sunken p-3">{children}</div>
    </figure>
  );
}
