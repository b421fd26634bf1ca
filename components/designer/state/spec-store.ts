import { createStore, type StoreApi } from "zustand";
import { applyEdits, type Edit, type Spec } from "@/spec";
import type { Conflict } from "@/spec/changes/merge";
import { Draft, type Revision, type Unsaved } from "./draft";
import { type Direction, History, type Step } from "./history";

export type SaveState =
  | { status: "saved" | "saving" }
  /** `retrying` mends itself; `refused` needs the author, who may have been signed out, for one. */
  | { status: "retrying" | "refused"; error: unknown };

export type SpecState = {
  /** What the author sees: the saved spec with the unsaved edits on top. */
  spec: Spec;
  revision: number;
  save: SaveState;
  conflicts: Conflict[];
  nextStep: Record<Direction, Step | undefined>;
  /** One call is one undo step. */
  edit(...edits: Edit[]): void;
  /** Undoes or redoes the next step, or the one named. Returns the step taken. */
  travel(direction: Direction, step?: Step): Step | undefined;
  /** Edits to one item make one step for as long as a run of typing or nudging lasts. */
  setRunning(isRunning: boolean): void;
  resolve(conflicts: readonly Conflict[], keep: "mine" | "theirs"): void;
  /** Saves at once. Rejects if that fails; the edits are kept either way. */
  flush(): Promise<void>;
  /** Takes in a revision that the server made, keeping unsaved edits. */
  receive(latest: Revision): void;
  /** Takes over what a closed tab left unsaved. */
  adopt(unsaved: Unsaved): void;
  /** While read-only, edits are refused, and what was unsaved is set aside until editing is allowed again. */
  setReadOnly(isReadOnly: boolean): void;
  /** The state at this moment, for callbacks that outlive a render. */
  latest(): SpecState;
  /** Resolves when no save is on its way. */
  settled(): Promise<void>;
};

type Options = {
  initial: Revision;
  /** Saves only if `baseRevision` is the latest. If not, the answer holds the latest spec. */
  send(baseRevision: number, edits: Edit[]): Promise<{ revision: number; spec?: Spec }>;
  isPassingFault(error: unknown): boolean;
  /** Keeps what is unsaved beyond the life of the tab. */
  stash(unsaved: Unsaved): void;
  /** Told of each change that is refused for being read-only. */
  onReadOnly?(): void;
};

const TYPING_PAUSE_MS = 400;
const RETRY_MS = 2000;

export function createSpecStore({ initial, send, isPassingFault, stash, onReadOnly }: Options): StoreApi<SpecState> {
  let draft = new Draft(initial);
  /** Defined while read-only. */
  let setAside: Unsaved | undefined;
  const history = new History();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let sending: Promise<void> | undefined;

  function schedule(delay: number): void {
    clearTimeout(timer);
    // A failure shows in `save`.
    timer = setTimeout(() => flush().catch(() => undefined), delay);
  }

  function publish(save = store.getState().save): void {
    stash(setAside ?? draft.unsaved());
    const nextStep = { undo: history.next("undo"), redo: history.next("redo") };
    store.setState({ spec: draft.spec, revision: draft.saved.revision, conflicts: draft.conflicts, nextStep, save });
  }

  function publishAndSave(): void {
    const { save } = store.getState();
    publish(save.status === "saved" ? { status: "saving" } : save);
    schedule(TYPING_PAUSE_MS);
  }

  async function sendAll(): Promise<void> {
    try {
      for (let edits = draft.batch(); edits.length > 0; edits = draft.batch()) {
        stash(draft.unsaved());
        // The answer belongs to this draft, even if it has been set aside meanwhile.
        const sender = draft;
        const { revision, spec } = await send(sender.saved.revision, edits);
        if (spec) sender.receive({ revision, spec });
        else sender.batchSaved(revision);
        draft.receive(sender.saved);
        publish();
      }
      publish({ status: "saved" });
    } catch (error) {
      if (setAside) return;
      if (isPassingFault(error)) schedule(RETRY_MS);
      else draft.batchRefused();
      publish({ status: isPassingFault(error) ? "retrying" : "refused", error });
      throw error;
    }
  }

  function flush(): Promise<void> {
    clearTimeout(timer);
    sending ??= sendAll().finally(() => {
      sending = undefined;
    });
    return sending;
  }

  function refuses(): boolean {
    if (setAside) onReadOnly?.();
    return setAside !== undefined;
  }

  function adopt(unsaved: Unsaved): void {
    if (setAside) {
      setAside.layers.push(...unsaved.layers);
      setAside.conflicts.push(...unsaved.conflicts);
      publish();
    } else {
      draft.adopt(unsaved);
      publishAndSave();
    }
  }

  function setReadOnly(isReadOnly: boolean): void {
    const kept = setAside;
    if (isReadOnly && !kept) {
      setAside = draft.unsaved();
      draft = new Draft(draft.saved);
      publish({ status: "saved" });
    } else if (!isReadOnly && kept) {
      setAside = undefined;
      adopt(kept);
    }
  }

  function edit(...edits: Edit[]): void {
    if (refuses()) return;
    const spec = applyEdits(draft.spec, edits);
    if (!history.record(draft.spec, spec)) return;
    draft.spec = spec;
    publishAndSave();
  }

  const store = createStore<SpecState>((_set, latest) => ({
    spec: initial.spec,
    revision: initial.revision,
    save: { status: "saved" },
    conflicts: [],
    nextStep: { undo: undefined, redo: undefined },
    edit,
    adopt,
    setReadOnly,
    flush,
    latest,
    settled: async () => sending?.catch(() => undefined),
    setRunning: (isRunning) => history.setRunning(isRunning),
    travel(direction, step) {
      if (refuses()) return undefined;
      const taken = history.travel(direction, draft.spec, step);
      if (!taken) return undefined;
      draft.spec = taken.spec;
      draft.addConflicts(taken.conflicts);
      publishAndSave();
      return taken.step;
    },
    resolve(conflicts, keep) {
      draft.conflicts = draft.conflicts.filter((conflict) => !conflicts.includes(conflict));
      if (keep === "mine") edit(...conflicts.map(({ mine }) => mine));
      publish();
    },
    receive(revision) {
      if (revision.revision <= draft.saved.revision) return;
      draft.receive(revision);
      publish();
    },
  }));
  return store;
}
