import { clsx } from "clsx";
import { ArrowDown, ArrowUp, ChevronUp, CircleAlert, CircleCheck } from "lucide-react";
import { Collapsible } from "radix-ui";
import { type ReactNode, useState } from "react";
import { formatCount } from "../../../format";
import { SeverityIcon } from "../../../ui/severity-icon";
import { useCommands } from "../../state/commands";
import { useDesigner } from "../../state/designer-context";
import { problemKey } from "../../state/places";
import { useProblemsPanel } from "../../state/problems-panel-state";
import { GroupedProblems } from "./grouped-problems";
import { type Filter, ProblemFilter } from "./problem-filter";
import { useShownProblems } from "./use-shown-problems";

function Tally(): ReactNode {
  const { problems, isChecked, manifestId } = useDesigner();
  if (manifestId === null) return "Add your program's files to begin";
  if (!isChecked) return "Checking…";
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

export function ProblemsPanel(): ReactNode {
  const { problems, navigation } = useDesigner();
  const isOpen = useProblemsPanel((state) => state.isOpen);
  const [filter, setFilter] = useState<Filter>({ text: "", errorsOnly: false });
  const [visited, setVisited] = useState<{ key: string; index: number }>();
  const rows = useShownProblems(filter);
  const shown = rows.flatMap((row) => ("problem" in row ? row.problem : []));
  const currentIndex = visited ? shown.findIndex((problem) => problemKey(problem) === visited.key) : -1;
  const setOpen = (open: boolean): void => useProblemsPanel.setState({ isOpen: open, only: undefined });

  function visit(step: 1 | -1): void {
    // Once a problem is mended, the next one has taken its place.
    const wanted = currentIndex >= 0 ? currentIndex + step : (visited?.index ?? 0) + Math.min(step, 0);
    const index = (wanted + shown.length) % shown.length;
    const problem = shown[index];
    if (!problem) return;
    setVisited({ key: problemKey(problem), index });
    if (problem.field) navigation.reveal(problem.field);
    else setOpen(true);
  }

  const always = { whileTyping: true };
  useCommands([
    { ...always, label: "Next problem", icon: ArrowDown, keys: ["F8"], run: () => visit(1) },
    { ...always, label: "Previous problem", icon: ArrowUp, keys: ["Shift+F8"], run: () => visit(-1) },
    { ...always, label: "Show or hide the problems", icon: CircleAlert, keys: ["Mod+J"], run: () => setOpen(!isOpen) },
  ]);

  return (
    <Collapsible.Root open={isOpen} onOpenChange={setOpen} asChild>
      <section aria-label="Problems" className="shrink-0 border-t bg-surface">
        <div className="flex">
          <Collapsible.Trigger
            className={clsx(
              "group flex h-9 min-w-0 flex-1 items-center gap-4 px-4 text-[13px]",
              "whitespace-nowrap text-muted -outline-offset-2 hover:bg-sunken",
            )}
          >
            <span className="flex items-center gap-2 font-medium text-ink">
              <ChevronUp
                aria-hidden
                className="size-4 text-muted transition-transform group-aria-expanded:rotate-180"
              />
              Problems
            </span>
            <Tally />
          </Collapsible.Trigger>
          {isOpen && problems.length > 0 && <ProblemFilter filter={filter} onChange={setFilter} />}
        </div>
        <Collapsible.Content className="border-t">
          {rows.length > 0 ? (
            <GroupedProblems rows={rows} current={shown[currentIndex]} />
          ) : (
            <p className="px-4 py-3 text-muted">
              {problems.length > 0
                ? "No problem passes the filter."
                : "Mistakes and risks are listed here as you edit."}
            </p>
          )}
        </Collapsible.Content>
      </section>
    </Collapsible.Root>
  );
}
