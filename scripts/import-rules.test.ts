import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createScratchFolder } from "@/server/testing/database";
import { root, toolPath } from "./lib/project";

const ALLOWED = {
  "compiler/link/target.ts": 'import "node:fs";',
  "compiler/fine.test.ts": 'import "node:fs";',
  "spec/target.ts": 'import "@/compiler/node";',
  "server/target.ts": 'import "@/spec/target"; export type Shape = string;',
  "components/target.ts": 'import type { Shape } from "@/server/target"; export type Props = Shape;',
  "cli/target.ts": 'import "@/server/target";',
};

const FORBIDDEN = {
  "compiler/node.ts": 'import "node:fs";',
  "compiler/upward.ts": 'import "@/spec/target";',
  "spec/node.ts": 'import "path";',
  "spec/upward.ts": 'import "../server/target";',
  "server/upward.ts": 'await import("@/components/target");',
  "components/server.ts": 'import "@/server/target";',
  "components/linker.ts": 'import "@/compiler/link/target";',
  "app/spec.ts": 'import "@/spec/target";',
  "cli/components.ts": 'import "@/components/target";',
};

test("the import rules catch each forbidden import, and no other", () => {
  const cwd = createScratchFolder();
  for (const name of [".dependency-cruiser.cjs", "tsconfig.json"])
    copyFileSync(path.join(root, name), path.join(cwd, name));
  for (const [name, text] of Object.entries({ ...ALLOWED, ...FORBIDDEN })) {
    mkdirSync(path.join(cwd, path.dirname(name)), { recursive: true });
    writeFileSync(path.join(cwd, name), text);
  }
  const args = [toolPath("dependency-cruiser", "depcruise"), ".", "--output-type=json"];
  const { violations } = JSON.parse(spawnSync(process.execPath, args, { cwd, encoding: "utf8" }).stdout).summary;
  expect(violations.map(({ from }) => from).sort()).toEqual(Object.keys(FORBIDDEN).sort());
  expect(violations.map(({ rule }) => rule.name)).not.toContain("resolvable");
});
