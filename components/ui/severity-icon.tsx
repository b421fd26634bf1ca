import { clsx } from "clsx";
import { CircleX, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Severity } from "@/compiler/diagnostics/diagnostic";

export const SEVERITY_TEXT = { error: "text-danger", warning: "text-caution", notice: "text-accent-ink" };

const ICONS = { error: CircleX, warning: TriangleAlert, notice: Info };

export function SeverityIcon({ severity, className }: { severity: Severity; className?: string }): ReactNode {
  const Icon = ICONS[severity];
  return (
    <Icon role="img" aria-label={severity} className={clsx("size-4 shrink-0", SEVERITY_TEXT[severity], className)} />
  );
}
