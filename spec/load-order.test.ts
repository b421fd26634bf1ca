import path from "node:path";
import { build } from "esbuild";
import { expect, test, vi } from "vitest";

const ROOT = path.dirname(import.meta.dirname);

/** Which of these loads first decides the order within its cycle. Other modules only lead there. */
async function modulesInCycles() {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["spec/index.ts"],
    bundle: true,
    packages: "external",
    write: false,
    metafile: true,
  });
  const importsOf = (name) => metafile.inputs[name]?.imports.map((each) => each.path) ?? [];
  return Object.keys(metafile.inputs).filter((name) => {
    const reached = new Set(importsOf(name));
    for (const each of reached) for (const next of importsOf(each)) reached.add(next);
    return name.startsWith("spec/") && reached.has(name);
  });
}

// Kinds, conditions and variables import each other. A table that is read while such a cycle loads is not there yet,
// and whether that happens depends on which module a page or a command happens to import first.
test("the spec is whole whichever of its modules loads first", async () => {
  const { specWith } = await import("./testing");
  const { LIST_NAMES } = await import("./kinds");
  const oneOfEach = Object.fromEntries(
    LIST_NAMES.map((list) => [list, [list === "recipes" ? { type: "addToPath" } : {}]]),
  );
  const expected = specWith(oneOfEach);

  const modules = await modulesInCycles();
  expect(modules).toContain("spec/conditions/tests.ts");
  for (const name of modules) {
    vi.resetModules();
    const loading = import(path.join(ROOT, name)).then(() => import("./testing"));
    await expect(
      loading.then((loaded) => loaded.specWith(oneOfEach)),
      name,
    ).resolves.toEqual(expected);
  }
});
