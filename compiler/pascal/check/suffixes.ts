import type { Range } from "../findings";
import type { Expression } from "../parse/syntax";

export type Suffix = Extract<Expression, { kind: "member" | "index" | "call" }>;

/**
 * What follows the first name of `A.B[1](2) := C`, from left to right. A routine takes the arguments after it, and a
 * property its indexes and, if it comes last, the assigned value.
 */
export class Suffixes {
  readonly first: Expression;
  /** From the first name to the last thing taken. */
  range: Range;
  private readonly rest: Suffix[] = [];

  constructor(
    node: Expression,
    public assigned?: Expression,
  ) {
    let first = node;
    for (; first.kind === "member" || first.kind === "index" || first.kind === "call"; first = first.target) {
      this.rest.push(first);
    }
    this.first = first;
    this.range = first;
  }

  peek(): Suffix | undefined {
    return this.rest.at(-1);
  }

  take(): Suffix | undefined {
    const suffix = this.rest.pop();
    this.range = suffix ?? this.range;
    return suffix;
  }

  /** Brackets may be left out where there are no arguments. */
  takeArguments(kind: "call" | "index"): readonly Expression[] {
    const next = this.peek();
    if (next?.kind !== kind) return [];
    this.take();
    return next.arguments;
  }

  takeAssigned(): Expression | undefined {
    const { assigned } = this;
    if (!assigned || this.rest.length > 0) return undefined;
    this.assigned = undefined;
    this.range = { start: this.range.start, end: assigned.end };
    return assigned;
  }
}
