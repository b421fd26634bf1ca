import type { Definition } from "./expression/values";

export type Visibility = "public" | "protected" | "private";

type Entry = { name: string; definition: Definition; visibility: Visibility; level: number };

/**
 * The names that a script defines. Each file and each call of a subroutine is a level. A private name is seen on its
 * own level, a protected one on deeper levels too, and both end with their level. The newest visible one wins.
 */
export class Scopes {
  private readonly entries = new Map<string, Entry[]>();
  /** For each open level, the keys that may have entries to drop at its end. */
  private readonly levels: Set<string>[] = [new Set()];

  find(key: string): Definition | undefined {
    const level = this.levels.length;
    return this.entries.get(key)?.findLast((entry) => entry.visibility !== "private" || entry.level === level)
      ?.definition;
  }

  /** Looks among the names of one visibility alone. */
  findOwn(name: string, visibility: Visibility): Definition | undefined {
    return this.own(name.toLowerCase(), visibility)?.definition;
  }

  define(name: string, visibility: Visibility, definition: Definition): void {
    const key = name.toLowerCase();
    this.remove(name, visibility);
    const entry = { name, definition, visibility, level: visibility === "public" ? 0 : this.levels.length };
    this.entries.set(key, [...(this.entries.get(key) ?? []), entry]);
    if (visibility !== "public") this.levels.at(-1)?.add(key);
  }

  remove(name: string, visibility: Visibility): void {
    const key = name.toLowerCase();
    const old = this.own(key, visibility);
    if (old) this.keep(key, (entry) => entry !== old);
  }

  within(action: () => void): void {
    const keys = new Set<string>();
    const level = this.levels.push(keys);
    try {
      action();
    } finally {
      for (const key of keys) this.keep(key, (entry) => entry.level !== level);
      this.levels.pop();
    }
  }

  /** Whether a name exists, but is private to an outer level. */
  isHidden(key: string): boolean {
    return this.entries.has(key) && !this.find(key);
  }

  *names(): Generator<string> {
    for (const [key, [entry]] of this.entries) if (entry && this.find(key)) yield entry.name;
  }

  private own(key: string, visibility: Visibility): Entry | undefined {
    const level = this.levels.length;
    return this.entries
      .get(key)
      ?.findLast((entry) => entry.visibility === visibility && (visibility !== "private" || entry.level === level));
  }

  private keep(key: string, isKept: (entry: Entry) => boolean): void {
    const kept = this.entries.get(key)?.filter(isKept) ?? [];
    if (kept.length > 0) this.entries.set(key, kept);
    else this.entries.delete(key);
  }
}
