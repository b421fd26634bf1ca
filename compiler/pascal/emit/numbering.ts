import type { FirstUse } from "../model/program";
import type { RoutineSymbol } from "../model/symbols";
import type { PascalType } from "../model/types";

/**
 * Numbers types and routines in the order of first use. The official compiler reads a statement and then writes its
 * code, which can need more of both. So the uses in the text are replayed, a statement at a time, between ours.
 */
export class Numbering {
  readonly types = new Map<PascalType, number>();
  readonly routines = new Map<RoutineSymbol, number>();
  private replayed = 0;

  constructor(private readonly firstUses: readonly FirstUse[]) {}

  readTo(offset: number): void {
    for (let use = this.firstUses[this.replayed]; use && use.offset < offset; use = this.firstUses[++this.replayed]) {
      if (use.item.kind === "routine") this.routine(use.item);
      else this.type(use.item);
    }
  }

  type(type: PascalType): number {
    return numberIn(this.types, type);
  }

  routine(routine: RoutineSymbol): number {
    return numberIn(this.routines, routine);
  }
}

function numberIn<Item>(numbers: Map<Item, number>, item: Item): number {
  const number = numbers.get(item);
  if (number !== undefined) return number;
  numbers.set(item, numbers.size);
  return numbers.size - 1;
}
