import { applyEdits, type Edit, type Spec } from "@/spec";
import { specWith } from "@/spec/testing";
import type { Unsaved } from "./draft";
import { createSpecStore, type SpecState } from "./spec-store";

type Server = { spec: Spec; revision: number; batches: Edit[][]; fault?: "offline" | "lost reply" | "signed out" };
type Tab = { now(): SpecState; stashed(): Unsaved };

export function setProduct(values: Partial<Spec["product"]>): Edit {
  return { type: "set", section: "product", values };
}

/** Tabs over a server that answers after 50 ms of the test's clock. */
export function setUpTabs(spec = specWith()): { server: Server; open(): Tab } {
  const server: Server = { spec, revision: 1, batches: [] };
  async function send(baseRevision: number, edits: Edit[]): Promise<{ revision: number; spec?: Spec }> {
    server.batches.push(edits);
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (server.fault && server.fault !== "lost reply") throw new Error(server.fault);
    if (baseRevision !== server.revision) return { revision: server.revision, spec: structuredClone(server.spec) };
    server.spec = applyEdits(server.spec, edits);
    server.revision++;
    if (server.fault) throw new Error(server.fault);
    return { revision: server.revision };
  }
  function open(): Tab {
    let stashed = "";
    const store = createSpecStore({
      initial: { spec: server.spec, revision: server.revision },
      send,
      isPassingFault: (error) => !String(error).includes("signed out"),
      stash(unsaved) {
        stashed = JSON.stringify(unsaved);
      },
    });
    return { now: store.getState, stashed: () => JSON.parse(stashed) };
  }
  return { server, open };
}
