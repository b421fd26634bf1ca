import { clsx } from "clsx";
import { Split } from "lucide-react";
import type { ReactNode } from "react";
import type { Severity } from "@/compiler/diagnostics/diagnostic";
import type { SpecProblem } from "@/spec";

type Marked = { conditional: boolean; severity: Severity | undefined };

/** The worst problem of the wizard's pages and controls with these ids. */
export function severityOf(problems: readonly SpecProblem[], ids: readonly string[]): Severity | undefined {
  const own = problems.filter(
    ({ field }) =>
      field && "list" in field && ["standardPages", "pages", "controls"].includes(field.list) && ids.includes(field.id),
  );
  return (own.find(({ severity }) => severity === "error") ?? own[0])?.severity;
}

export function describeMarks({ conditional, severity }: Marked): string {
  const problem = severity === "error" ? "Has an error." : severity && "Has a warning.";
  return [conditional && "Has a condition.", problem].filter(Boolean).join(" ");
}

const BADGE = "flex size-3.5 items-center justify-center rounded-full text-white ring-1 ring-white";

/** They lie on the wizard, so their colours are the same in dark mode. */
export function Marks({ conditional, severity, className }: Marked & { className?: string }): ReactNode {
  return (
    <span aria-hidden className={clsx("flex gap-0.5", className)}>
      {conditional && (
        <span className={clsx(BADGE, "bg-violet-600")}>
          <Split strokeWidth={2.75} className="size-2.5" />
        </span>
      )}
      {severity && (
        <span className={clsx(BADGE, "text-[10px] font-bold", severity === "error" ? "bg-red-600" : "bg-amber-700")}>
          !
        </span>
      )}
    </span>
  );
}
