import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createEntry } from "@/spec";
import { setProduct, setUpTabs } from "./testing";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const addValue = (values) => ({ type: "add", list: "registry", entry: createEntry("registry", values) });

test("a burst of typing is saved as one edit", async () => {
  const { server, open } = setUpTabs();
  const tab = open();
  for (const name of ["a", "ab", "abc"]) tab.now().edit(setProduct({ name }));
  expect(tab.now()).toMatchObject({ save: { status: "saving" }, spec: { product: { name: "abc" } } });
  await vi.runAllTimersAsync();
  expect(server.batches).toEqual([[setProduct({ name: "abc" })]]);
  expect(tab.now()).toMatchObject({ save: { status: "saved" }, revision: 2 });
  expect(tab.stashed()).toEqual({ layers: [], conflicts: [] });
});

test("flushing also waits for what is typed during a save", async () => {
  const { server, open } = setUpTabs();
  const { edit, flush } = open().now();
  edit(setProduct({ name: "a" }));
  const flushed = flush().then(() => server.spec.product.version);
  edit(setProduct({ version: "9" }));
  await vi.runAllTimersAsync();
  expect(await flushed).toBe("9");
});

test("a large change goes in several batches, in order", async () => {
  const { server, open } = setUpTabs();
  const tab = open();
  tab.now().edit(...[..."abcde"].map((name) => addValue({ name, data: "x".repeat(400_000) })));
  await vi.runAllTimersAsync();
  expect(server.batches.map((batch) => batch.length)).toEqual([2, 2, 1]);
  expect(server.spec.registry.map(({ name }) => name)).toEqual([..."abcde"]);
});

test("two tabs' edits to different fields merge, and what is untouched keeps its identity", async () => {
  const { server, open } = setUpTabs();
  const [first, second] = [open(), open()];
  const { shortcuts } = second.now().spec;
  first.now().edit(setProduct({ name: "First" }));
  second.now().edit(setProduct({ version: "2" }));
  await vi.runAllTimersAsync();
  expect(server.spec.product).toMatchObject({ name: "First", version: "2" });
  expect(second.now()).toMatchObject({ spec: server.spec, conflicts: [] });
  expect(second.now().spec.shortcuts).toBe(shortcuts);
});

test.each([
  ["mine", "Second"],
  ["theirs", "First"],
])("the later of two edits to one field waits for a choice: %s", async (keep, name) => {
  const { server, open } = setUpTabs();
  const [first, second] = [open(), open()];
  first.now().edit(setProduct({ name: "First" }));
  second.now().edit(setProduct({ name: "Second" }));
  await vi.runAllTimersAsync();
  expect([server.spec.product.name, first.now().conflicts]).toEqual(["First", []]);

  const reopened = open();
  reopened.now().adopt(second.stashed());
  reopened.now().resolve(reopened.now().conflicts, keep);
  await vi.runAllTimersAsync();
  expect([server.spec.product.name, reopened.now().conflicts]).toEqual([name, []]);
});

test.each(["offline", "lost reply"])("%s: typing goes on, and is saved without a conflict", async (fault) => {
  const { server, open } = setUpTabs();
  const tab = open();
  server.fault = fault;
  tab.now().edit(setProduct({ name: "Ke", version: "9" }), addValue());
  await vi.advanceTimersByTimeAsync(500);
  expect(tab.now().save.status).toBe("retrying");
  tab.now().edit(setProduct({ name: "Kept", version: "1.2" }));
  server.fault = undefined;
  await vi.runAllTimersAsync();
  expect(server.spec).toMatchObject({ product: { name: "Kept", version: "1.2" }, registry: [{}] });
  expect(tab.now().conflicts).toEqual([]);
});

test("a retried batch does not overwrite what was saved since", async () => {
  const { server, open } = setUpTabs();
  server.fault = "lost reply";
  open()
    .now()
    .edit(setProduct({ name: "First" }));
  await vi.advanceTimersByTimeAsync(500);
  server.fault = undefined;
  open()
    .now()
    .edit(setProduct({ name: "Second" }));
  await vi.runAllTimersAsync();
  expect(server.spec.product.name).toBe("Second");
});

test("refused edits are not sent again and again, and a later tab merges them", async () => {
  const { server, open } = setUpTabs();
  const closed = open();
  server.fault = "signed out";
  closed.now().edit(setProduct({ name: "Kept", version: "mine" }));
  await vi.runAllTimersAsync();
  expect([closed.now().save.status, server.batches.length]).toEqual(["refused", 1]);

  server.fault = undefined;
  open()
    .now()
    .edit(setProduct({ version: "theirs" }));
  await vi.runAllTimersAsync();
  const later = open();
  later.now().adopt(closed.stashed());
  await vi.runAllTimersAsync();
  expect(server.spec.product).toMatchObject({ name: "Kept", version: "theirs" });
  expect(later.now().conflicts).toMatchObject([{ mine: setProduct({ version: "mine" }) }]);
});

test("an older revision from the server is ignored", async () => {
  const { server, open } = setUpTabs();
  const stale = { spec: server.spec, revision: server.revision };
  const tab = open();
  tab.now().edit(setProduct({ name: "New" }));
  await vi.runAllTimersAsync();
  tab.now().receive(stale);
  expect(tab.now().spec.product.name).toBe("New");
});
