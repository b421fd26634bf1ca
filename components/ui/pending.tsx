import type { ReactNode } from "react";
import { messageOf } from "../api";
import { Callout } from "./callout";

/** Stands in for what a query has not brought yet, or could not. */
export function Pending({ error }: { error: unknown }): ReactNode {
  if (error) return <Callout severity="error">{messageOf(error)}</Callout>;
  return <p className="py-6 text-center text-muted">Loading…</p>;
}
