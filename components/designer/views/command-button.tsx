import { PanelTop } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../../ui/button";
import type { Command } from "../state/commands";

export function CommandButton({ label, icon = PanelTop, disabled, run }: Command): ReactNode {
  return <IconButton icon={icon} label={label} disabled={disabled} onClick={run} className="disabled:opacity-40" />;
}
