import { startTransition, useEffect, useMemo, useRef, useState } from "react";
import type { Owner, Spec, SpecProblem } from "@/spec";
import { isSameValue } from "@/spec/changes/same-value";
import { worstFirst } from "@/spec/check";
import { checkAllInSteps } from "@/spec/configurations/check-all";
import type { Context } from "@/spec/kinds/kind";
import { fieldDomId, ownerKey } from "./places";

export type Checks = {
  /** The worst first. They follow an edit by a moment. */
  problems: SpecProblem[];
  problemsOf(owner: Owner): SpecProblem[];
  /** False until the first check has ended. */
  isChecked: boolean;
};

const SLICE_MS = 6;
/** A check that takes longer would only be thrown away by the next key, so it waits for a pause. */
const QUICK_MS = 20;
const PAUSE_MS = 200;
const NONE: SpecProblem[] = [];

/** Of a designer field, the compiler has nothing to add to an error that the checks have found. */
function withCompilers(found: SpecProblem[], inCode: SpecProblem[]): SpecProblem[] {
  const faulty = new Set(
    found.flatMap(({ field, severity }) => (field && severity === "error" ? fieldDomId(field) : [])),
  );
  return worstFirst([
    ...found,
    ...inCode.filter(({ field }) => !field || field.range || !faulty.has(fieldDomId(field))),
  ]);
}

/** Checks in short slices between frames, and starts over on each edit, so that typing never waits for it. */
export function useProblems(spec: Spec, { payload, assets }: Context, inCode: SpecProblem[]): Checks {
  const [found, setFound] = useState<SpecProblem[]>();
  const isSlow = useRef(false);

  useEffect(() => {
    const steps = checkAllInSteps(spec, { payload, assets });
    let spent = 0;
    function work(): void {
      const start = performance.now();
      let step = steps.next();
      while (!step.done && performance.now() < start + SLICE_MS) step = steps.next();
      const { done, value } = step;
      spent += performance.now() - start;
      if (done || spent > QUICK_MS) isSlow.current = spent > QUICK_MS;
      if (done) startTransition(() => setFound((before) => (isSameValue(before, value) ? before : value)));
      else timer = setTimeout(work);
    }
    let timer = setTimeout(work, isSlow.current ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [spec, payload, assets]);

  return useMemo(() => {
    const byOwner = new Map<string, SpecProblem[]>();
    const problems = inCode.length > 0 ? withCompilers(found ?? NONE, inCode) : (found ?? NONE);
    for (const problem of problems) {
      const key = problem.field ? ownerKey(problem.field) : "";
      byOwner.set(key, [...(byOwner.get(key) ?? NONE), problem]);
    }
    const problemsOf = (owner: Owner): SpecProblem[] => byOwner.get(ownerKey(owner)) ?? NONE;
    return { problems, problemsOf, isChecked: found !== undefined };
  }, [found, inCode]);
}
