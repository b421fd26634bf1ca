import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import { SeverityIcon } from "./severity-icon";

const BACKGROUNDS = { error: "bg-danger-soft", warning: "bg-caution-soft", notice: "bg-accent-soft" };

export function Callout({ severity, children }: { severity: Severity; children: ReactNode }): ReactNode {
  return (
    <div
      role={severity === "error" ? "alert" : "status"}
      className={clsx("flex gap-2.5 rounded-lg px-3.5 py-3 text-left", BACKGROUNDS[severity])}
    >
      <SeverityIcon severity={severity} className="mt-0.5" />
      <div className="min-w-0 flex-1 wrap-anywhere">{children}</div>
    </div>
  );
}
