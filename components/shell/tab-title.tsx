import type { ReactNode } from "react";

/** Names the browser's tab after what a page has fetched. React puts it in front of the route's own title. */
export function TabTitle({ name }: { name: string }): ReactNode {
  return <title>{`${name} · Setupsmith`}</title>;
}
