import { ChevronUp, CircleCheck } from "lucide-react";
import { Collapsible } from "radix-ui";
import type { ReactNode } from "react";
import { formatCount } from "../../format";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { ProblemList } from "./problem-list";

function Tally(): ReactNode {
  const { problems, context } = useDesigner();
  if (context.payload.files.length === 0) return "Add your program's files to begin";
  if (problems.length === 0) {
    return (
      <span className="flex items-center gap-1.5">
        <CircleCheck aria-hidden className="size-4 text-success" /> None. Ready to build.
      </span>
    );
  }
  return (["error", "warning", "notice"] as const).map((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return (
      count > 0 && (
        <span key={severity} className="flex items-center gap-1.5">
          <SeverityIcon severity={severity} /> {formatCount(count, severity)}
        </span>
      )
    );
  });
}

export function ProblemsPanel(props: { open: boolean; onOpenChange: (open: boolean) => void }): ReactNode {
  const { problems } = useDesigner();
  return (
    <Collapsible.Root {...props} asChild>
      <section aria-label="Problems" className="shrink-0 border-t bg-surface">
        <Collapsible.Trigger className="group flex h-9 w-full items-center gap-4 px-4 text-[13px] text-muted -outline-offset-2 hover:bg-sunken">
          <span className="font-medium text-ink">Problems</span>
          <Tally />
          <ChevronUp aria-hidden className="ml-auto size-4 transition-transform group-aria-expanded:rotate-180" />
        </Collapsible.Trigger>
        <Collapsible.Content className="max-h-48 overflow-y-auto border-t">
          {problems.length === 0 && (
            <p className="px-4 py-3 text-muted">Mistakes and risks are listed here as you edit.</p>
          )}
          <ProblemList problems={problems} />
        </Collapsible.Content>
      </section>
    </Collapsible.Root>
  );
}
