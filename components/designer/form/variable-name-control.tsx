import type { ReactNode } from "react";
import type { ControlProps } from "./control-props";
import { TextControl } from "./text-control";

export function VariableNameControl(props: ControlProps): ReactNode {
  return <TextControl {...props} fallback="" />;
}
