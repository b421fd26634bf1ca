import type { ComponentProps, ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";

/** A page that has only one thing to say. */
export function NoticePage(props: ComponentProps<typeof EmptyState>): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState heading="h1" {...props} />
    </main>
  );
}
