import { existsSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const PLACES = ["Plugins", "Cache", "Links", "Settings", "Copies"];
const files = { "files/plugin.txt": "plugin", "files/extra.txt": "extra" };
const exists = (path) => existsSync(wine.hostPath(path));

const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { folder: "C:\\Tool" },
    variables: [
      ...PLACES.map((name) => ({ name, value: `C:\\Host\\${name}`, switch: name })),
      { name: "Unset", switch: "Unset" },
    ],
    files: [
      {},
      { source: "plugin.txt", destination: "{var:Plugins}\\in" },
      { source: "extra.txt", destination: "{var:Unset}\\in", condition: { type: "switch", name: "Extra" } },
    ],
    folders: [{ path: "{var:Cache}\\in" }, { path: "{param:Drive|C}:\\Host\\Drive" }],
    shortcuts: [
      { location: "folder", folder: "{var:Links}" },
      { location: "folder", folder: "{var:Unset}", offer: "unticked" },
    ],
    ini: [{ file: "{var:Settings}\\tool.ini", section: "Tool", key: "Mode", value: "fast" }],
    recipes: [{ type: "backUp", folder: "{var:Copies}\\in" }],
  }),
  files,
);

test("a path that lacks its start stops Setup, which names the value and changes nothing", async () => {
  const clean = await wine.snapshot();
  for (const [given, named] of [
    ["/Plugins=", 'Plugins: "\\in"'],
    ["/Plugins=relative", 'Plugins: "relative\\in"'],
    ["/Cache=C:here", 'Cache: "C:here\\in"'],
    ["/Links=", 'Links: "\\Tool"'],
    ["/Settings=", 'Settings: "\\tool.ini"'],
    ["/Copies=", 'Copies: "\\in"'],
    ["/Drive=CD", '{param:Drive|C}: "CD:\\Host\\Drive"'],
    ["/Extra", 'Unset: "\\in"'],
    ["/TASKS=foldericon", 'Unset: "\\Tool"'],
  ]) {
    const { exitCode, log } = await wine.install(setup, [given]);
    expect(exitCode, given).toBe(7);
    expect(log).toContain(`PrepareToInstall failed: ${named}`);
  }
  expect(await wine.changesSince(clean)).toEqual([]);
});

test("full paths pass in each form, and so does an empty one that no chosen entry needs", async () => {
  expect(await wine.install(setup, ["/Cache=C:/Host/Other", "/Copies=\\\\?\\C:\\Host\\Copies"])).toMatchObject({
    exitCode: 0,
  });
  const made = ["Plugins\\in\\plugin.txt", "Other\\in", "Drive", "Links\\Tool.lnk", "Settings\\tool.ini"];
  expect(made.filter((path) => !exists(`C:\\Host\\${path}`))).toEqual([]);
  expect(["C:\\in", "C:\\Tool.lnk"].filter(exists)).toEqual([]);
});

test("in the wizard, people can go back and give the folder", async () => {
  const spec = specWith({
    install: { folder: "C:\\Asked" },
    product: { appId: "Asked" },
    pages: [{ id: "page", title: "Host" }],
    controls: [{ type: "text", page: "page", name: "Plugins" }],
    files: [{}, { source: "plugin.txt", destination: "{var:Plugins}\\in" }],
    code: [WIZARD_PROBE],
  });
  const wizard = await startWizard(wine, await buildSpec(wine.scratch, spec, files));
  await wizard.next("Host");
  await wizard.next("Ready to Install");
  await wizard.next("Preparing to Install");
  await wizard.waitFor((state) => JSON.stringify(state).includes("You must enter a full path"));
  await wizard.back("Ready to Install");
  await wizard.back("Host");
  await wizard.fill(
    (await wizard.state()).controls.find(({ kind }) => kind === "edit"),
    "C:\\Given",
  );
  await wizard.next("Ready to Install");
  await wizard.next(/^Completing/);
  await wizard.next();
  expect(await wizard.exit()).toMatchObject({ exitCode: 0 });
  expect(["C:\\Given\\in\\plugin.txt", "C:\\in"].filter(exists)).toEqual(["C:\\Given\\in\\plugin.txt"]);
});
