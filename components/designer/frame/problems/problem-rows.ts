import type { SpecProblem } from "@/spec";
import { viewOf } from "../../state/places";
import { VIEW_NAMES, VIEWS } from "../views";

export type ProblemRow = { heading: string; count: number } | { problem: SpecProblem };

/** The problems under a heading for each view, in the order of the navigation. */
export function rowsByView(problems: readonly SpecProblem[]): ProblemRow[] {
  return [undefined, ...VIEW_NAMES].flatMap((view): ProblemRow[] => {
    const own = problems.filter(({ field }) => (field && viewOf(field)) === view);
    if (own.length === 0) return [];
    return [
      { heading: view ? VIEWS[view].label : "Project", count: own.length },
      ...own.map((problem) => ({ problem })),
    ];
  });
}
