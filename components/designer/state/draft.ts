import { applyEdits, type Edit, type Spec } from "@/spec";
import { type Change, diffSpecs, editsOf } from "@/spec/changes/diff";
import { type Conflict, mergeChanges } from "@/spec/changes/merge";
import { fieldDomId } from "./places";

export type Revision = { spec: Spec; revision: number };

/** All that the server does not have. Each layer of changes rests on the one before. */
export type Unsaved = { layers: Change[][]; conflicts: Conflict[] };

const MAX_BATCH_CHARACTERS = 1_000_000;

function firstBatch(edits: Edit[]): Edit[] {
  let size = 0;
  const end = edits.findIndex((edit) => {
    size += JSON.stringify(edit).length;
    return size > MAX_BATCH_CHARACTERS;
  });
  return end < 0 ? edits : edits.slice(0, Math.max(end, 1));
}

/** The spec on screen beside the last saved one. What is to be sent is their difference, so it never piles up. */
export class Draft {
  saved: Revision;
  spec: Spec;
  conflicts: Conflict[] = [];
  /** A batch that has had no answer: the server may or may not have it. */
  #sent: Edit[] = [];

  constructor(saved: Revision) {
    this.saved = saved;
    this.spec = saved.spec;
  }

  unsaved(): Unsaved {
    const sent = applyEdits(this.saved.spec, this.#sent);
    const layers = [diffSpecs(this.saved.spec, sent), diffSpecs(sent, this.spec)];
    return { layers: layers.filter((layer) => layer.length > 0), conflicts: this.conflicts };
  }

  /** The same batch until it is answered. Empty when all is saved. */
  batch(): Edit[] {
    if (this.#sent.length === 0) this.#sent = firstBatch(editsOf(diffSpecs(this.saved.spec, this.spec)));
    return this.#sent;
  }

  batchSaved(revision: number): void {
    if (revision <= this.saved.revision) return;
    this.saved = { spec: applyEdits(this.saved.spec, this.#sent), revision };
    this.#sent = [];
  }

  batchRefused(): void {
    this.#sent = [];
  }

  /** A batch is saved only on top of the revision it was made for, so any later revision settles its fate. */
  receive({ spec, revision }: Revision): void {
    if (revision <= this.saved.revision) return;
    const { layers } = this.unsaved();
    // Through a diff, so that what has not changed keeps its identity and is not drawn again.
    this.saved = { spec: applyEdits(this.saved.spec, editsOf(diffSpecs(this.saved.spec, spec))), revision };
    this.spec = this.saved.spec;
    this.#sent = [];
    this.adopt({ layers, conflicts: [] });
  }

  adopt({ layers, conflicts }: Unsaved): void {
    this.addConflicts(conflicts);
    for (const layer of layers) {
      const merged = mergeChanges(this.spec, layer, this.conflicts);
      this.spec = merged.spec;
      this.addConflicts(merged.conflicts);
    }
  }

  /** A later conflict about a field holds the author's later value, and takes the earlier one's place. */
  addConflicts(added: Conflict[]): void {
    if (added.length === 0) return;
    const byField = new Map([...this.conflicts, ...added].map((conflict) => [fieldDomId(conflict.field), conflict]));
    this.conflicts = [...byField.values()];
  }
}
