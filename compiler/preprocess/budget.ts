import type { Place } from "../diagnostics/problems";
import { MAX_NESTING, MAX_PREPROCESSOR_STEPS, MAX_SCRIPT_BYTES } from "../limits";
import { FatalFailure } from "./failure";

const CHARACTERS_PER_STEP = 32;

export function tooDeep(what: string, place?: Place): FatalFailure {
  return new FatalFailure("nesting-limit", `${what} are nested deeper than the limit of ${MAX_NESTING}.`, place);
}

export function checkSize(length: number, what: string): void {
  if (length > MAX_SCRIPT_BYTES)
    throw new FatalFailure("size-limit", `${what} is larger than the limit of ${MAX_SCRIPT_BYTES / 2 ** 20} MiB.`);
}

/** Counts work and depth. Since long texts cost by their length, the steps bound memory as well as time. */
export class Budget {
  private steps = 0;
  private depth = 0;

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps <= MAX_PREPROCESSOR_STEPS) return;
    const limit = `${MAX_PREPROCESSOR_STEPS / 1e6} million steps`;
    throw new FatalFailure("step-limit", `The preprocessor reached its limit of ${limit}. Look for an endless loop.`);
  }

  spendOnText(length: number): void {
    this.spend(length / CHARACTERS_PER_STEP);
  }

  /** For a text that is about to be made. */
  allocate(length: number): void {
    checkSize(length, "This text");
    this.spendOnText(length);
  }

  /** Runs a macro, a subroutine or a file. */
  nested<T>(action: () => T): T {
    if (this.depth >= MAX_NESTING) throw tooDeep("Macros, subroutines or includes");
    this.depth++;
    try {
      return action();
    } finally {
      this.depth--;
    }
  }
}
