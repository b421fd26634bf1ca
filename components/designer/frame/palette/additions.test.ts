import { expect, test } from "vitest";
import { applyEdits } from "@/spec";
import { specWith } from "@/spec/testing";
import { startEntry } from "./additions";

function added(spec, list) {
  const edits = [];
  startEntry(list, { spec, edit: (...more) => edits.push(...more), navigation: { reveal() {} } });
  return applyEdits(spec, edits);
}

test("the first setup type keeps what was ticked, and a later component is ticked in it", () => {
  const spec = added(added(specWith({ components: [{ label: "Manual" }] }), "setupTypes"), "components");
  expect(spec.setupTypes).toMatchObject([{ name: "full" }, { custom: true }]);
  expect(spec.components.map(({ types }) => types)).toEqual([[spec.setupTypes[0].id], [spec.setupTypes[0].id]]);
});
