import type { Spec } from "@/spec";
import { type Change, diffSpecs } from "@/spec/changes/diff";
import { type Merged, mergeChanges } from "@/spec/changes/merge";
import { ownerOf } from "@/spec/edits";
import { ownerKey } from "./places";

/** The changes that take a step back. */
export type Step = readonly Change[];

export type Direction = "undo" | "redo";

const MAX_STEPS = 500;

function shareAnItem(a: Step, b: Step): boolean {
  const keys = new Set(a.map(({ edit }) => ownerKey(ownerOf(edit))));
  return b.some(({ edit }) => keys.has(ownerKey(ownerOf(edit))));
}

/** The author's own steps. They are changes, not snapshots, so that undoing one keeps what others did since. */
export class History {
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  /** While the author types or nudges, with the step that this has made so far. */
  #run: { step?: Step } | undefined;

  next(direction: Direction): Step | undefined {
    return this.#steps[direction].at(-1);
  }

  setRunning(isRunning: boolean): void {
    this.#run = isRunning ? (this.#run ?? {}) : undefined;
  }

  /** False if nothing changed. */
  record(before: Spec, after: Spec): boolean {
    let step: Step = diffSpecs(after, before);
    if (step.length === 0) return false;
    const { undo } = this.#steps;
    const last = undo.at(-1);
    const start = last && last === this.#run?.step && shareAnItem(last, step) && mergeChanges(before, last);
    if (start && start.conflicts.length === 0) {
      undo.pop();
      step = diffSpecs(after, start.spec);
    }
    if (step.length > 0) undo.push(step);
    if (undo.length > MAX_STEPS) undo.shift();
    if (this.#run) this.#run.step = step;
    this.#steps.redo = [];
    return true;
  }

  /** Takes the next step that way, or an earlier one that is named. */
  travel(direction: Direction, spec: Spec, step = this.next(direction)): (Merged & { step: Step }) | undefined {
    const steps = this.#steps[direction];
    if (!step || !steps.includes(step)) return undefined;
    steps.splice(steps.indexOf(step), 1);
    this.#run = undefined;
    const merged = mergeChanges(spec, step);
    const back = diffSpecs(merged.spec, spec);
    if (back.length > 0) this.#steps[direction === "undo" ? "redo" : "undo"].push(back);
    return { ...merged, step };
  }
}
