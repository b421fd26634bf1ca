import type { ReactNode } from "react";
import type { ControlProps } from "./control-props";
import { TextControl } from "./text-control";

export function AssetControl({
  accepts: _accepts,
  ...props
}: ControlProps & { accepts: "image" | "document" }): ReactNode {
  return <TextControl {...props} fallback="" />;
}
