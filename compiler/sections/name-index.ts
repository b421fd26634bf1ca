const MAX_SUGGESTED = 300;

/** Rows by name, in any letter case. Several rows may share a name. */
export class NameIndex<Row extends { name: string }> {
  private readonly byName = new Map<string, Row[]>();

  constructor(readonly rows: readonly Row[] = []) {
    for (const row of rows) {
      const same = this.byName.get(row.name.toLowerCase());
      if (same) same.push(row);
      else this.byName.set(row.name.toLowerCase(), [row]);
    }
  }

  find(name: string): readonly Row[] {
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  groups(): Iterable<readonly Row[]> {
    return this.byName.values();
  }

  /** For "did you mean". Only so many, or a script full of mistakes would take quadratic time. */
  suggestions(): string[] {
    return this.rows.slice(0, MAX_SUGGESTED).map(({ name }) => name);
  }
}
