import type { Range } from "../findings";
import type { LabelSymbol } from "../model/symbols";

type Jump = { at: Range; label: LabelSymbol };

/** The gotos and labels of a routine so far, in the order of the text. */
export class Jumps {
  /** The gotos that cross the border of a loop, case, with or try. */
  readonly forbidden = new Set<Range>();
  /** Of the innermost loop: where its latest Break and Continue stand. */
  loop?: { break?: number; continue?: number };
  private readonly gotos: Jump[] = [];
  private readonly labels: Jump[] = [];
  private readonly places = new Map<LabelSymbol, number>();
  private readonly firstGotos = new Map<LabelSymbol, Range>();

  add(kind: "goto" | "label", label: LabelSymbol, at: Range): void {
    (kind === "goto" ? this.gotos : this.labels).push({ at, label });
    if (kind === "label") this.places.set(label, at.start);
    else if (!this.firstGotos.has(label)) this.firstGotos.set(label, at);
  }

  isPlaced(label: LabelSymbol): boolean {
    return this.places.has(label);
  }

  /** Checks a statement that no goto may leave, and none before it may enter. */
  within<T>({ start }: Range, check: () => T): T {
    const result = check();
    this.close(start);
    return result;
  }

  /** The official compiler guards a `while` only from its last Continue, or else its last Break. */
  withinLoop<T>({ kind, start }: Range & { kind: string }, check: () => T): T {
    const outer = this.loop;
    const loop: Jumps["loop"] = {};
    this.loop = loop;
    const result = check();
    this.loop = outer;
    this.close(kind === "while" ? (loop.continue ?? loop.break ?? start) : start);
    return result;
  }

  private close(start: number): void {
    const inside = (all: Jump[]): Jump[] => all.slice(all.findLastIndex(({ at }) => at.start < start) + 1);
    for (const { at, label } of inside(this.gotos)) if ((this.places.get(label) ?? -1) < start) this.forbidden.add(at);
    for (const { label } of inside(this.labels)) {
      const first = this.firstGotos.get(label);
      if (first && first.start < start) this.forbidden.add(first);
    }
  }
}
