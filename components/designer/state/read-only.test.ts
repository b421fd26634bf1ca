import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { setProduct, setUpTabs } from "./testing";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("while read-only nothing is sent, and what was unsaved returns afterwards", async () => {
  const { server, open } = setUpTabs();
  const { now, stashed } = open();
  const before = now().spec;
  now().edit(setProduct({ name: "Typed" }));
  now().setReadOnly(true);
  now().edit(setProduct({ version: "9" }));
  now().travel("undo");
  await vi.runAllTimersAsync();
  expect(now()).toMatchObject({ spec: before, save: { status: "saved" } });
  expect(server.batches).toEqual([]);
  expect(stashed().layers).toHaveLength(1);

  now().setReadOnly(false);
  await vi.runAllTimersAsync();
  expect(server.spec.product).toEqual({ ...before.product, name: "Typed" });
});

test.each([undefined, "signed out"])("a save on its way ends as the server says (fault: %s)", async (fault) => {
  const { server, open } = setUpTabs();
  const { now } = open();
  server.fault = fault;
  now().edit(setProduct({ name: "Typed" }));
  void now().flush();
  now().setReadOnly(true);
  await vi.runAllTimersAsync();
  expect(now()).toMatchObject({ spec: server.spec, save: { status: "saved" } });
  expect(server.batches).toHaveLength(1);
});
