import { createStore, type StoreApi } from "zustand";
import { applyEdits, type Edit, editSchema, type Spec } from "@/spec";

export type SaveState =
  | { status: "saved" | "saving" }
  /** `retrying` mends itself; `refused` needs the author, who may have been signed out, for one. */
  | { status: "retrying" | "refused"; error: unknown };

export type Revision = { spec: Spec; revision: number };

export type SpecState = {
  /** What the author sees: the saved spec with the unsaved edits on top. */
  spec: Spec;
  revision: number;
  save: SaveState;
  edit(...edits: Edit[]): void;
  /** Saves at once. Rejects if that fails; the edits are kept either way. */
  flush(): Promise<void>;
  /** Takes in a revision that the server made, keeping unsaved edits. */
  receive(latest: Revision): void;
};

type Options = {
  initial: Revision;
  send(baseRevision: number, edits: Edit[]): Promise<{ revision: number; spec?: Spec }>;
  isPassingFault(error: unknown): boolean;
  /** Holds unsaved edits across a reload. */
  stash: { read(): unknown; write(edits: Edit[]): void };
};

const TYPING_PAUSE_MS = 400;
const RETRY_MS = 2000;

export function createSpecStore({ initial, send, isPassingFault, stash }: Options): StoreApi<SpecState> {
  let saved = initial;
  let unsaved = editSchema.array().safeParse(stash.read()).data ?? [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let sending: Promise<void> | undefined;

  function schedule(delay: number): void {
    clearTimeout(timer);
    // A failure shows in `save`.
    timer = setTimeout(() => flush().catch(() => undefined), delay);
  }

  function receive(latest: Revision): void {
    if (latest.revision > saved.revision) saved = latest;
    store.setState({ spec: applyEdits(saved.spec, unsaved), revision: saved.revision });
  }

  async function sendAll(): Promise<void> {
    try {
      while (unsaved.length > 0) {
        const [base, edits] = [saved, unsaved];
        const { revision, spec } = await send(base.revision, edits);
        unsaved = unsaved.slice(edits.length);
        stash.write(unsaved);
        receive({ revision, spec: spec ?? applyEdits(base.spec, edits) });
      }
      store.setState({ save: { status: "saved" } });
    } catch (error) {
      store.setState({ save: { status: isPassingFault(error) ? "retrying" : "refused", error } });
      if (isPassingFault(error)) schedule(RETRY_MS);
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

  function edit(...edits: Edit[]): void {
    unsaved = [...unsaved, ...edits];
    stash.write(unsaved);
    store.setState(({ spec, save }) => ({
      spec: applyEdits(spec, edits),
      save: save.status === "saved" ? { status: "saving" } : save,
    }));
    schedule(TYPING_PAUSE_MS);
  }

  const store = createStore<SpecState>(() => ({
    spec: applyEdits(saved.spec, unsaved),
    revision: saved.revision,
    save: { status: unsaved.length > 0 ? "saving" : "saved" },
    edit,
    flush,
    receive,
  }));
  if (unsaved.length > 0) schedule(0);
  return store;
}
