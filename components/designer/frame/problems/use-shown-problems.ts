import { useMemo } from "react";
import type { SpecProblem } from "@/spec";
import { placeOf } from "@/spec/titles";
import { useDesigner } from "../../state/designer-context";
import { fieldDomId } from "../../state/places";
import { useProblemsPanel } from "../../state/problems-panel-state";
import type { Filter } from "./problem-filter";
import { type ProblemRow, rowsByView } from "./problem-rows";

/** The rows that pass the filter. A closed panel hides its filter, so none applies then. */
export function useShownProblems({ text, errorsOnly }: Filter): ProblemRow[] {
  const { problems, context } = useDesigner();
  const { isOpen, only } = useProblemsPanel();
  const searched = isOpen && text !== "" ? context : undefined;
  return useMemo(() => {
    const fields = only && new Set(only.fields.map(fieldDomId));
    const passes = ({ severity, message, field }: SpecProblem): boolean =>
      (!errorsOnly || severity === "error") &&
      (!fields || (field !== undefined && fields.has(fieldDomId(field)))) &&
      (!searched || `${message} ${field ? placeOf(field, searched) : ""}`.toLowerCase().includes(text.toLowerCase()));
    return rowsByView(isOpen ? problems.filter(passes) : problems);
  }, [problems, isOpen, only, errorsOnly, text, searched]);
}
