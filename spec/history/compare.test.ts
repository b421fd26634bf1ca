import { expect, test } from "vitest";
import { listingOf, specWith } from "../testing";
import { compareBuilds, compareVersions } from "./compare";
import { diffLines } from "./line-diff";

const stateOf = (changes) => ({ spec: specWith(changes), payload: listingOf("tool.exe"), assets: [] });
const numbered = (count, prefix = "") => Array.from({ length: count }, (_, index) => prefix + (index + 1));

test("a diff numbers its lines and leaves out what is far from a change", () => {
  const from = numbered(20);
  const { lines } = diffLines(from.join("\n"), from.with(1, "two").toSpliced(15, 1).join("\n"), {
    deadline: Date.now() + 60_000,
    maxLines: 99,
  });
  expect(lines.map(({ type, text }) => ({ added: "+", removed: "-", gap: "…", same: "" })[type] + text).join(" ")).toBe(
    "1 -2 +two 3 4 5 … 13 14 15 -16 17 18 19",
  );
  expect(lines.at(-1)).toMatchObject({ before: 19, after: 18 });
});

test("a diff that runs out of time shows the differing stretch as replaced", () => {
  const [from, to] = ["a", "b"].map((prefix) => ["top", ...numbered(50_000, prefix), "end"].join("\n"));
  const diff = diffLines(from, to, { deadline: Date.now() + 20, maxLines: 10 });
  expect(diff).toMatchObject({ isCoarse: true, isCut: true, added: 50_000, removed: 50_000 });
  expect(diff.lines).toHaveLength(10);
});

test("items are told in the designer's words, and code line by line", () => {
  const { items } = compareVersions(
    stateOf({ tasks: [{ id: "old", label: "Old" }], code: [{ text: "// a\n// b" }] }),
    stateOf({ tasks: [{ id: "new", label: "New" }], code: [{ text: "// a\n// c" }], install: { scope: "user" } }),
  );
  expect(items.shown).toMatchObject([
    {
      title: "Installation",
      fields: [{ label: "Install for", before: "Everyone on the PC", after: "The current user" }],
    },
    { type: "changed", fields: [{ diff: { added: 1, removed: 1 } }] },
    { type: "removed", kind: "Task", title: "Old" },
    { type: "added", kind: "Task", title: "New" },
  ]);
});

test("between builds, a file that lands elsewhere has changed though the upload has not", () => {
  const [from, to] = [stateOf({}), stateOf({ files: [{ destination: "{app}\\bin" }] })];
  expect(compareVersions(from, to).files.shown).toEqual([]);
  expect(compareBuilds(from, to).files.shown.map(({ type, path }) => `${type} ${path}`)).toEqual([
    "added {app}\\bin\\tool.exe",
    "removed {app}\\tool.exe",
  ]);
});
