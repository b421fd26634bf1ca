import { DatabaseZap } from "lucide-react";
import type { ReactNode } from "react";
import { NoticePage } from "./notice-page";

/** Stands in for any page while the server cannot tell who is asking, and reloads until it can. */
export function Outage({ message }: { message: string }): ReactNode {
  return (
    <>
      <meta httpEquiv="refresh" content="5" />
      <NoticePage icon={DatabaseZap} title="Back in a moment">
        {message} This page tries again by itself.
      </NoticePage>
    </>
  );
}
