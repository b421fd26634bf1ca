import { readdirSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const MACHINE = "HKLM\\System\\CurrentControlSet\\Control\\Session Manager\\Environment";
const USER = "HKCU\\Environment";
const APP = "C:\\Töol 工";

const pathIn = async (key) => Object.entries(await wine.readRegistry(key)).find(([name]) => /^path$/i.test(name))?.[1];
const setPath = (key, type, data) => wine.run("reg", ["add", key, "/v", "Path", "/t", type, "/d", data, "/f"]);

const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { scope: "ask", folder: APP },
    tasks: [{ id: "tools", name: "tools", label: "Tools" }],
    recipes: [
      { type: "addToPath" },
      { type: "addToPath", folder: "{app}\\first\\", position: "first" },
      { type: "addToPath", folder: "{app}\\tools", condition: { type: "task", task: "tools" } },
      { type: "addToPath", folder: "{%NO_SUCH_VARIABLE}\\bin" },
      { type: "addToPath", folder: "{win}\\Theirs" },
      { type: "addToPath", folder: "{commonpf64}\\Theirs", condition: { type: "scope", scope: "machine" } },
    ],
  }),
);

test("PATH for everyone gets each folder once, keeps its type, and loses only what Setup added", async () => {
  const theirs = '%SystemRoot%\\system32;"%SystemRoot%\\THEIRS\\";"C:\\a;b";%programfiles%\\Theirs';
  await setPath(MACHINE, "REG_EXPAND_SZ", theirs);
  const { exitCode, log } = await wine.install(setup, ["/ALLUSERS", "/TASKS=tools"]);
  expect([exitCode, log]).toEqual([0, expect.stringContaining(`Added ${APP} to Path.`)]);
  expect(await pathIn(MACHINE)).toEqual({ type: "expandsz", data: `${APP}\\first;${theirs};${APP};${APP}\\tools` });

  // Another program has added its own since, and the task is unticked now.
  await setPath(MACHINE, "REG_EXPAND_SZ", `${APP}\\first;${theirs};${APP.toUpperCase()}\\;C:\\Later;${APP}\\tools`);
  expect(await wine.install(setup, ["/ALLUSERS", "/TASKS="])).toMatchObject({ exitCode: 0 });
  expect((await pathIn(MACHINE)).data).toBe(`${APP}\\first;${theirs};${APP.toUpperCase()}\\;C:\\Later`);

  expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0 });
  expect(await pathIn(MACHINE)).toEqual({ type: "expandsz", data: `${theirs};C:\\Later` });
  expect(readdirSync(wine.hostPath("C:\\"))).not.toContain("Töol 工");
});

test("a user without a PATH gets one, and loses it again", async () => {
  expect(await wine.install(setup, ["/CURRENTUSER", "/TASKS="])).toMatchObject({ exitCode: 0 });
  expect(await pathIn(USER)).toEqual({ type: "expandsz", data: `${APP}\\first;${APP};C:\\windows\\Theirs` });
  await wine.uninstall(APP);
  expect(await pathIn(USER)).toBeUndefined();
});

test("a PATH that is not text is left alone, and Setup says so and fails", async () => {
  await setPath(USER, "REG_DWORD", "7");
  const { exitCode, log } = await wine.install(setup, ["/CURRENTUSER"]);
  expect([exitCode, log]).toEqual([20, expect.stringContaining("Failed: Setup could not add to Path, as its value")]);
  expect(await pathIn(USER)).toEqual({ type: "dword", data: 7 });
});
