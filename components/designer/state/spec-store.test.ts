import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { applyEdits } from "@/spec";
import { specWith } from "@/spec/testing";
import { createSpecStore } from "./spec-store";

const setProduct = (values) => ({ type: "set", section: "product", values });

function setUp() {
  const server = { spec: specWith(), revision: 1, calls: 0, fault: undefined };
  let stashed = [];
  const open = () =>
    createSpecStore({
      initial: { spec: server.spec, revision: server.revision },
      async send(baseRevision, edits) {
        server.calls++;
        await new Promise((resolve) => setTimeout(resolve, 50));
        if (server.fault) throw new Error(server.fault);
        server.spec = applyEdits(server.spec, edits);
        const revision = ++server.revision;
        return revision === baseRevision + 1 ? { revision } : { revision, spec: server.spec };
      },
      isPassingFault: (error) => error.message === "offline",
      stash: { read: () => stashed, write: (edits) => (stashed = edits) },
    });
  return { server, open };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a burst of typing is saved in one call", async () => {
  const { server, open } = setUp();
  const store = open();
  for (const name of ["a", "ab", "abc"]) store.getState().edit(setProduct({ name }));
  expect(store.getState()).toMatchObject({ save: { status: "saving" }, spec: { product: { name: "abc" } } });
  await vi.runAllTimersAsync();
  expect(server).toMatchObject({ calls: 1, spec: { product: { name: "abc" } } });
  expect(store.getState()).toMatchObject({ save: { status: "saved" }, revision: 2 });
});

test("flushing also waits for what is typed during a save", async () => {
  const { server, open } = setUp();
  const { edit, flush } = open().getState();
  edit(setProduct({ name: "a" }));
  const flushed = flush().then(() => server.spec.product.version);
  edit(setProduct({ version: "9" }));
  await vi.runAllTimersAsync();
  expect(await flushed).toBe("9");
});

test("another tab's edits arrive with the reply", async () => {
  const { open } = setUp();
  const [first, second] = [open(), open()];
  first.getState().edit(setProduct({ name: "First" }));
  await vi.runAllTimersAsync();
  second.getState().edit(setProduct({ version: "2" }));
  await vi.runAllTimersAsync();
  expect(second.getState().spec.product).toMatchObject({ name: "First", version: "2" });
});

test("edits wait out a lost connection", async () => {
  const { server, open } = setUp();
  const store = open();
  server.fault = "offline";
  store.getState().edit(setProduct({ name: "Kept" }));
  await vi.advanceTimersByTimeAsync(5000);
  expect(store.getState().save.status).toBe("retrying");
  server.fault = undefined;
  await vi.runAllTimersAsync();
  expect(server.spec.product.name).toBe("Kept");
});

test("refused edits are not sent again and again, and survive a reload", async () => {
  const { server, open } = setUp();
  const store = open();
  server.fault = "signed out";
  store.getState().edit(setProduct({ name: "Kept" }));
  await vi.runAllTimersAsync();
  expect([store.getState().save.status, server.calls]).toEqual(["refused", 1]);
  server.fault = undefined;
  expect(open().getState().spec.product.name).toBe("Kept");
  await vi.runAllTimersAsync();
  expect(server.spec.product.name).toBe("Kept");
});

test("an older revision from the server is ignored", async () => {
  const { server, open } = setUp();
  const stale = { spec: server.spec, revision: server.revision };
  const store = open();
  store.getState().edit(setProduct({ name: "New" }));
  await vi.runAllTimersAsync();
  store.getState().receive(stale);
  expect(store.getState().spec.product.name).toBe("New");
});
