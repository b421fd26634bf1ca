import { z } from "zod";
import { editSchema } from "@/spec";
import type { Conflict } from "@/spec/changes/merge";
import { ownerOf } from "@/spec/edits";
import { newId, type Values } from "@/spec/kinds/fields";
import type { Unsaved } from "./draft";

// Each tab keeps what it has not saved under a key of its own, and holds a lock of that name while it lives. Whoever
// gets the lock next knows that the tab is gone, and takes over.

/** Enough for a page that was just reloaded to end. A tab that waited on would take a later reload's edits away. */
const LOCK_WAIT_MS = 3000;

/** One edit that cannot be read must not cost the others. */
function readable<Item>(schema: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.array(z.unknown()).transform((items) => items.flatMap((item) => schema.safeParse(item).data ?? []));
}

const conflictSchema = z
  .object({ field: z.object({ name: z.string().optional() }), mine: editSchema })
  .transform(({ field, mine }): Conflict => ({ field: { ...ownerOf(mine), ...field }, mine }));

const unsavedSchema = z.object({
  layers: z.array(readable(z.object({ edit: editSchema, was: z.custom<Values>().optional() }))),
  conflicts: readable(conflictSchema),
});

/** Storage can be full or switched off. Saving works without it, and leaving with unsaved edits still asks first. */
function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

type Stash = { write(unsaved: Unsaved): void; onLeftBehind(adopt: (unsaved: Unsaved) => void): void };

export function openStash(projectId: string): Stash {
  const prefix = `setupsmith:unsaved:${projectId}:`;
  const ownKey = prefix + newId();
  // Browsers have locks only over HTTPS and on localhost. Elsewhere a tab takes over all that it finds when it opens.
  const locks: LockManager | undefined = navigator.locks;
  void locks?.request(ownKey, () => new Promise(() => {}));

  return {
    write(unsaved) {
      const isEmpty = unsaved.layers.length === 0 && unsaved.conflicts.length === 0;
      quietly(() =>
        isEmpty ? localStorage.removeItem(ownKey) : localStorage.setItem(ownKey, JSON.stringify(unsaved)),
      );
    },
    onLeftBehind(adopt) {
      function takeOver(key: string): void {
        const unsaved = quietly(() => unsavedSchema.parse(JSON.parse(localStorage.getItem(key) ?? "")));
        if (unsaved) adopt(unsaved);
        quietly(() => localStorage.removeItem(key));
      }
      function look(): void {
        const keys = quietly(() => Object.keys(localStorage)) ?? [];
        for (const key of keys.filter((other) => other.startsWith(prefix) && other !== ownKey)) {
          const signal = AbortSignal.timeout(LOCK_WAIT_MS);
          if (locks) locks.request(key, { signal }, () => takeOver(key)).catch(() => undefined);
          else takeOver(key);
        }
      }
      look();
      if (locks) document.addEventListener("visibilitychange", () => document.hidden || look());
    },
  };
}
