import type { Severity } from "@/compiler/diagnostics/diagnostic";
import type { Choice, Fields, Values, ValuesOf, Variant } from "../kinds/fields";
import type { Context } from "../kinds/kind";
import type { Code } from "../pascal/code";
import type { Trial } from "../trial/trial";

export const TEST_GROUPS = ["What people choose", "This install", "The PC", "Files and registry", "Advanced"] as const;

/** What is wrong with one test. */
export type Fault = { severity: Severity; code: string; message: string; field?: string };

/** A name that one of the engine's own parameters understands. */
export type Term = { parameter: "Components" | "Tasks" | "Languages" | "Check"; name: string };

/** All there is to know of one type of test. The methods leave `not` to their callers. */
export type TestKind<V = Values> = Variant & {
  /** Where the builder's menu offers it. */
  group?: (typeof TEST_GROUPS)[number];
  /** Has `<field>` for a field, and `[is|is not]` for words that turn with `not`. Fields that it omits are unused. */
  sentence(test: V): string;
  /** What to pick from, where that depends on the project or on the other fields. */
  choices?(field: string, test: V & { not: boolean }, context: Context): readonly Choice[] | undefined;
  /** Faults that show in the test alone. */
  faults?(test: V): Iterable<Fault>;
  /** Faults that show against the rest of the project. */
  projectFaults?(test: V, context: Context): Iterable<Fault>;
  /** A Boolean expression that binds as tightly as a call. */
  code(test: V, context: Context): Code;
  term?(test: V, context: Context): Term | undefined;
  /** The calls in `code` that read the PC, to be made before Setup changes it. */
  facts?(test: V): Code[];
  holds(test: V, trial: Trial): boolean;
  /** The answer, if the build knows it. `fixed` gives a template's text if no constant is left in it. */
  fold?(test: V, build: { configuration: string; fixed(source: string): string | undefined }): boolean | undefined;
};

export function defineTest<F extends Fields>(kind: TestKind<ValuesOf<F>> & { fields: F }): TestKind {
  return kind as unknown as TestKind;
}

export function invalid(field: string, message: string): Fault {
  return { severity: "error", code: "invalid-test", message, field };
}

export function required(field: string, value: string, message: string): Fault[] {
  return value.trim() === "" ? [{ severity: "error", code: "incomplete-test", message, field }] : [];
}

export function isYes(trial: Trial, key: string, label: string): boolean {
  return trial.ask({ key: key.toLowerCase(), label, answer: "yes-no" }) !== "";
}
