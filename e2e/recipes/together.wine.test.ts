import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { scriptTree } from "@/server/exchange/script-tree";
import { writeTree } from "@/server/exchange/write-tree";
import { openFolder } from "@/server/project-build/open-folder";
import { EVERY_RECIPE } from "@/spec/recipes/testing";
import { specWith } from "@/spec/testing";
import { contentOf } from "../support/installer-content";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";
import { filesOn } from "./windows-files";

const wine = await openWine();
afterAll(() => wine.close());
const { read, write, list } = filesOn(wine);

const APP = "C:\\Tool";
const given = (name) => ({ condition: { type: "switch", name } });

// A run is an install, a patch or a self-extractor, so switches choose.
const CHANGES = {
  patch: given("Patch"),
  userData: { paths: "{app}\\settings.json" },
  launcher: { ...given("Run"), path: "{sys}\\cmd.exe", arguments: "/c exit 0" },
};
const OWN_CODE = `procedure CurStepChanged(CurStep: TSetupStep);
begin
  if CurStep = ssPostInstall then Log('My own handler ran.');
end;`;

const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { folder: APP },
    components: [{ name: "main", label: "Main" }],
    code: [{ text: OWN_CODE }],
    recipes: EVERY_RECIPE.map((recipe) => ({ ...recipe, ...CHANGES[recipe.type] })),
  }),
);

async function install(...args) {
  const { exitCode, log } = await wine.install(setup, args, { env: { SETUP_PASSWORD: "open sesame" } });
  const [, secondLog] = /goes on in the file of \/LOG=(.*\.log)/.exec(log) ?? [];
  const whole = secondLog ? read(secondLog) : log;
  expect([exitCode, whole.match(/Failed: .*/g)]).toEqual([0, null]);
  expect(whole).toContain("My own handler ran.");
  return whole;
}

test("with every recipe, the official compiler gives the same tables and bytecode", async () => {
  const exported = path.join(wine.scratch, "export");
  await writeTree((await scriptTree((await openFolder(path.dirname(setup))).content)).tree, exported);
  expect(await wine.iscc(path.join(exported, "setup.iss"), ["/Fofficial"])).toMatchObject({ exitCode: 0 });
  expect(await contentOf(setup)).toEqual(await contentOf(path.join(exported, "Output/official.exe")));
});

test("with every recipe, an install, an upgrade and a patch agree, and uninstalling leaves nothing", async () => {
  const clean = await wine.snapshot();
  expect(await install("/Run")).toContain("cmd.exe ended with exit code 0");
  expect(await wine.changesSince(clean)).toEqual([]);

  await install();
  const installed = await wine.changesSince(clean);
  for (const trace of [": TOOL_HOME", "\\Services\\Tool", "\\.toolnotes", "\\Run : Tool", "\\tasks\\Tool"])
    expect(installed).toContainEqual(expect.stringContaining(trace));
  const files = ["components.txt", "plugins.txt", "settings.json", "tool.exe", "tool.exe.config", "tool.ini"];
  expect(list(APP)).toEqual(expect.arrayContaining(files));

  write(`${APP}\\settings.json`, '{"theme":"dark"}');
  expect(await install()).toContain("The uninstaller of Tool has ended.");
  expect(JSON.parse(read(`${APP}\\settings.json`))).toEqual({ theme: "dark", paths: { data: `${APP}\\data` } });
  const outsideBackups = async () => (await wine.changesSince(clean)).filter((change) => !/backup/i.test(change));
  expect(await outsideBackups()).toEqual(installed);

  await install("/Patch");
  expect(await outsideBackups()).toEqual(installed);

  expect(await wine.uninstall(APP, ["/DELETEDATA"])).toMatchObject({ exitCode: 0 });
  expect(await wine.changesSince(clean)).toEqual([]);
});
