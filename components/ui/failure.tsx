import type { ReactNode } from "react";
import { messageOf } from "../api";
import { Callout } from "./callout";

/** Shows nothing without an error. */
export function Failure({ error }: { error: unknown }): ReactNode {
  return error ? <Callout severity="error">{messageOf(error)}</Callout> : null;
}
