import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { openWine } from "@/e2e/support/wine";
import { emitScript, encodeScript } from "@/spec";
import { listingOf } from "@/spec/testing";
import { inspectInstaller } from "../build/inspect-installer";
import { toIcon } from "../images/to-icon";
import { buildProjectFolder } from "./project-folder";
import { plainPng, RICH_SPEC, writeProject } from "./testing";

const wine = await openWine();
afterAll(() => wine.close());

async function contentOf(installer) {
  const { header, tables, images, locations } = await inspectInstaller(installer);
  return { header, tables, images, hashes: locations.map(({ sha256 }) => sha256) };
}

test("the official compiler makes the same installer of the emitted script", async () => {
  const script = emitScript(RICH_SPEC, listingOf("tool.exe", "docs {x}/ß.txt", "plugins/"));
  const folder = writeProject(join(wine.scratch, "project"), RICH_SPEC, {
    "assets/logo.ico": await toIcon(await plainPng()),
    "setup.iss": encodeScript(script),
  });
  const ours = await buildProjectFolder({ folder, outputPath: join(wine.scratch, "ours.exe") });
  expect(ours).toMatchObject({ ok: true, problems: [] });
  expect(await wine.iscc(join(folder, "setup.iss"))).toMatchObject({ exitCode: 0 });
  const name = "Tom's-Ω-&-Co;-100%-{app}-{#x}-工具-v5.0.0-13-g5fc45fd0-setup.exe";
  expect(await contentOf(ours.outputPath)).toEqual(await contentOf(join(folder, "Output", name)));
}, 180_000);
