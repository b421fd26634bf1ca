import { isBuiltin } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { dependencies } from "@/package.json";
import { ENTRY_POINTS } from "@/scripts/lib/bundle";
import { root } from "@/scripts/lib/project";
import { ensureWebBuild } from "@/scripts/lib/web-build";
import { externalPackages } from "@/scripts/packaging/portable-web";

const ADVICE = 'An installed Setupsmith needs these. Move them to "dependencies" in package.json';

const undeclared = (names) => [...new Set(names)].filter((name) => !Object.hasOwn(dependencies, name));

test("every package that dist/ imports is a dependency", async () => {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: Object.keys(ENTRY_POINTS).map((name) => `dist/${name}.js`),
    outdir: "unwritten",
    write: false,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    logLevel: "error",
  });
  const imported = Object.values(metafile.outputs)
    .flatMap(({ imports }) => imports)
    .filter((found) => found.external && !isBuiltin(found.path))
    .map((found) => found.path.match(/^(@[^/]+\/)?[^/]+/)[0]);
  expect(imported).toEqual(expect.arrayContaining(["commander", "sharp", "@prisma/client"]));
  expect(undeclared(imported), ADVICE).toEqual([]);
});

test("every package that Next leaves out of the web build is a dependency", async () => {
  await ensureWebBuild(".next");
  const external = [...externalPackages(path.join(root, ".next")).values()];
  expect(external).toEqual(expect.arrayContaining(["pg", "@prisma/client"]));
  expect(undeclared(external), ADVICE).toEqual([]);
});
