import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../../ui/button";
import { showProblems, useProblemsPanel } from "../../state/problems-panel-state";

export type Filter = { text: string; errorsOnly: boolean };

export function ProblemFilter({ filter, onChange }: { filter: Filter; onChange(filter: Filter): void }): ReactNode {
  const only = useProblemsPanel((state) => state.only);
  return (
    <div className="flex shrink-0 items-center gap-3 px-3 text-[13px]">
      {only && (
        <Button size="small" icon={X} className="max-w-64" onClick={() => showProblems()}>
          <span className="truncate">{only.label}</span>
        </Button>
      )}
      <label className="flex items-center gap-1.5 whitespace-nowrap text-muted">
        <input
          type="checkbox"
          className="accent-accent"
          checked={filter.errorsOnly}
          onChange={({ target }) => onChange({ ...filter, errorsOnly: target.checked })}
        />
        Errors only
      </label>
      <input
        type="search"
        aria-label="Filter the problems"
        placeholder="Filter"
        className="control min-h-7! w-44! py-0!"
        value={filter.text}
        onChange={({ target }) => onChange({ ...filter, text: target.value })}
      />
    </div>
  );
}
