import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { setProduct, setUpTabs } from "./testing";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a run of typing is one step, and any other edit is one of its own", () => {
  const { edit, setRunning, travel, latest } = setUpTabs().open().now();
  setRunning(true);
  for (const name of ["a", "ab", "abc"]) edit(setProduct({ name }));
  setRunning(false);
  for (const name of ["x", "y", "y"]) edit(setProduct({ name }));

  const namesAlong = (direction) => [1, 2, 3, 4].map(() => travel(direction) && latest().spec.product.name);
  expect(namesAlong("undo")).toEqual(["x", "abc", "Tool", undefined]);
  expect(namesAlong("redo")).toEqual(["abc", "x", "y", undefined]);
});

test("a new edit ends redo", () => {
  const { edit, travel } = setUpTabs().open().now();
  edit(setProduct({ name: "a" }));
  travel("undo");
  edit(setProduct({ version: "2" }));
  expect(travel("redo")).toBeUndefined();
});

test("an earlier step can be undone alone, once", () => {
  const { edit, travel, latest } = setUpTabs().open().now();
  edit({ type: "remove", list: "shortcuts", id: "start-menu" });
  const step = latest().nextStep.undo;
  edit(setProduct({ name: "Later" }));
  expect([travel("undo", step), travel("undo", step)]).toEqual([step, undefined]);
  expect(latest().spec).toMatchObject({ shortcuts: [{ id: "start-menu" }], product: { name: "Later" } });
});

test("undo leaves others' changes alone, and asks where they came after mine", async () => {
  const { server, open } = setUpTabs();
  const mine = open();
  mine.now().edit(setProduct({ name: "Mine", version: "7" }));
  await vi.runAllTimersAsync();
  open()
    .now()
    .edit(setProduct({ name: "Theirs", publisher: "Them" }));
  await vi.runAllTimersAsync();
  mine.now().receive(server);
  mine.now().travel("undo");
  await vi.runAllTimersAsync();
  expect(server.spec.product).toMatchObject({ name: "Theirs", publisher: "Them", version: "1.2" });
  expect(mine.now().conflicts).toMatchObject([{ mine: setProduct({ name: "Tool" }) }]);
});
