import type { ReactNode } from "react";
import type { Owner } from "@/spec";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";

/** The sign of an item's worst problem, if it has one. */
export function ProblemMark({ owner }: { owner: Owner }): ReactNode {
  const [worst] = useDesigner().problemsOf(owner);
  return worst && <SeverityIcon severity={worst.severity} />;
}
