import type { ReactNode } from "react";
import type { Condition } from "@/spec/conditions/condition";
import type { ControlProps } from "../form/control-props";

export function ConditionControl({
  id,
  value,
  none,
}: ControlProps<Condition | null> & { none: string; label: string }): ReactNode {
  return <output id={id}>{value ? value.type : none}</output>;
}
