import { DatabaseZap } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "../ui/empty-state";

/** Stands in for any page while the server cannot tell who is asking, and reloads until it can. */
export function Outage({ message }: { message: string }): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center">
      <meta httpEquiv="refresh" content="5" />
      <EmptyState icon={DatabaseZap} title="Back in a moment">
        {message} This page tries again by itself.
      </EmptyState>
    </main>
  );
}
