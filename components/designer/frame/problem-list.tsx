import type { ReactNode } from "react";
import type { SpecProblem } from "@/spec";
import { placeOf } from "@/spec/titles";
import { Button } from "../../ui/button";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { problemKey } from "../state/places";

/** A click on a problem goes to its field. */
export function ProblemItem({ problem: { severity, message, field, fix } }: { problem: SpecProblem }): ReactNode {
  const { context, navigation, edit, canEdit } = useDesigner();
  return (
    <div className="flex items-center gap-3 pr-4 hover:bg-sunken">
      <button
        type="button"
        disabled={!field}
        onClick={() => field && navigation.reveal(field)}
        className="flex min-w-0 flex-1 gap-2.5 py-2 pl-4 text-left -outline-offset-2"
      >
        <SeverityIcon severity={severity} className="mt-0.5" />
        <span className="min-w-0 wrap-anywhere">
          <span className="mr-1.5">{message}</span>{" "}
          {field && (
            <span className="inline-block max-w-full truncate align-bottom text-xs leading-5 text-muted">
              {placeOf(field, context)}
            </span>
          )}
        </span>
      </button>
      {fix && canEdit && (
        <Button size="small" onClick={() => edit(...fix.edits)}>
          {fix.title}
        </Button>
      )}
    </div>
  );
}

export function ProblemList({ problems }: { problems: SpecProblem[] }): ReactNode {
  return (
    <ul>
      {problems.map((problem) => (
        <li key={problemKey(problem)}>
          <ProblemItem problem={problem} />
        </li>
      ))}
    </ul>
  );
}
