import type { ReactNode } from "react";
import type { FieldRef, SpecProblem } from "@/spec";
import { kindOf } from "@/spec/parts";
import { Button } from "../../ui/button";
import { SeverityIcon } from "../../ui/severity-icon";
import { useDesigner } from "../state/designer-context";
import { fieldDomId } from "../state/places";

function placeOf(field: FieldRef): string {
  const kind = kindOf(field);
  return [kind.label, kind.fields[field.name ?? ""]?.label].filter(Boolean).join(" › ");
}

function keyOf({ field, code, message }: SpecProblem): string {
  return [field && fieldDomId(field), code, message].join();
}

/** A click on a problem goes to its field. */
export function ProblemList({ problems }: { problems: SpecProblem[] }): ReactNode {
  const { navigation, edit } = useDesigner();
  return (
    <ul>
      {problems.map((problem) => {
        const { severity, message, field, fix } = problem;
        return (
          <li key={keyOf(problem)} className="flex items-center gap-3 pr-4 hover:bg-sunken">
            <button
              type="button"
              disabled={!field}
              onClick={() => field && navigation.reveal(field)}
              className="flex min-w-0 flex-1 gap-2.5 py-2 pl-4 text-left -outline-offset-2"
            >
              <SeverityIcon severity={severity} className="mt-0.5" />
              <span className="wrap-anywhere">
                {message}{" "}
                {field && <span className="ml-1.5 text-xs whitespace-nowrap text-muted">{placeOf(field)}</span>}
              </span>
            </button>
            {fix && (
              <Button size="small" onClick={() => edit(...fix.edits)}>
                {fix.title}
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
