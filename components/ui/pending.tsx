import type { ReactNode } from "react";
import { Failure } from "./failure";

/** Stands in for what a query has not brought yet, or could not. */
export function Pending({ error }: { error: unknown }): ReactNode {
  if (error) return <Failure error={error} />;
  return <p className="py-6 text-center text-muted">Loading…</p>;
}
