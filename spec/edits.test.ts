import { expect, test } from "vitest";
import { applyEdits, createEntry, editSchema } from ".";
import { specWith } from "./testing";

const spec = specWith({ registry: [{ name: "a" }, { name: "b" }] });
const names = ({ registry }) => registry.map(({ name }) => name);

test("edits to different fields of one entry merge in either order", () => {
  const first = { type: "update", list: "registry", id: "registry0", values: { name: "x" } };
  const second = { type: "update", list: "registry", id: "registry0", values: { data: "y" } };
  expect(applyEdits(spec, [first, second])).toEqual(applyEdits(spec, [second, first]));
  expect(applyEdits(spec, [first, second]).registry[0]).toMatchObject({ name: "x", data: "y" });
});

test("a batch that arrives twice has the effect of one", () => {
  const entry = createEntry("registry", { name: "c" });
  const batch = [
    { type: "add", list: "registry", entry, before: "registry1" },
    { type: "update", list: "registry", id: entry.id, values: { name: "d" } },
    { type: "remove", list: "registry", id: "registry0" },
  ];
  expect(names(applyEdits(spec, [...batch, ...batch]))).toEqual(["d", "b"]);
  expect(entry.name).toBe("c");
  expect(names(spec)).toEqual(["a", "b"]);
});

test("a change names only the fields that it sets", () => {
  const edit = { type: "set", section: "install", values: { scope: "user" } };
  expect(editSchema.parse(edit)).toEqual(edit);
});

test.each([
  { type: "set", section: "install", values: { scope: "everyone" } },
  { type: "set", section: "product", values: { colour: "red" } },
  { type: "set", section: "product", values: { name: "a\0b" } },
  { type: "set", section: "product", values: { name: "\ud800" } },
  { type: "update", list: "registry", id: "registry0", values: { id: "other" } },
  { type: "remove", list: "product", id: "x" },
])("%j is refused", (edit) => {
  expect(editSchema.safeParse(edit).success).toBe(false);
});
