import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";

const modules = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" }).filter(
  (name) => name.endsWith(".ts") && !name.endsWith(".test.ts"),
);

// Kinds, conditions and variables import each other. A table that is read while such a cycle loads is not there yet,
// and whether that happens depends on which module a page or a command happens to import first.
test("the spec is whole whichever of its modules loads first", async () => {
  const { specWith } = await import("./testing");
  const { LIST_NAMES } = await import("./kinds");
  const oneOfEach = Object.fromEntries(
    LIST_NAMES.map((list) => [list, [list === "recipes" ? { type: "addToPath" } : {}]]),
  );
  const expected = specWith(oneOfEach);
  for (const name of modules.filter((path) => /^(kinds|conditions|variables|wizard|languages)\//.test(path))) {
    vi.resetModules();
    const loading = import(`${import.meta.dirname}/${name}`).then(() => import("./testing"));
    await expect(
      loading.then((loaded) => loaded.specWith(oneOfEach)),
      name,
    ).resolves.toEqual(expected);
  }
}, 180_000);
