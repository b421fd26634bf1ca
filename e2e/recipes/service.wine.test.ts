import { existsSync, readdirSync, readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const APP = "C:\\Töol & 工";
const SERVICES = "HKLM\\System\\CurrentControlSet\\Services";
const text = (data) => ({ type: "string", data });

/** The processes of this test's services, as Linux sees them. */
function running() {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      const [program, ...args] = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0").filter(Boolean);
      const isOurs =
        program.startsWith(APP) && readFileSync(`/proc/${pid}/environ`, "utf8").includes(wine.env.WINEPREFIX);
      return isOurs ? [{ pid, args }] : [];
    } catch {
      return []; // No process, or one that has ended.
    }
  });
}

const given = (name) => ({ type: "switch", name });
const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { folder: APP },
    variables: [{ name: "Note", switch: "Note", value: 'a "b" & 工\\' }],
    code: [
      {
        name: "halt",
        text: "procedure CurStepChanged(Step: TSetupStep);\nbegin\n  if (Step = ssInstall) and SsSwitch_Has('Halt') then Abort;\nend;",
      },
    ],
    recipes: [
      {
        type: "service",
        name: "Tool Server",
        program: "{app}\\server.exe",
        arguments: "--note {var:Note}",
        title: "Töol 工",
        description: "Serves 100%",
        account: "localService",
      },
      {
        type: "service",
        name: "Helper",
        program: "{app}\\server.exe",
        arguments: "--helper",
        start: "delayed",
        needs: "Tool Server",
        restarts: false,
        condition: given("Helper"),
      },
      { type: "service", name: "Broken", restarts: false, condition: given("Broken") },
      { type: "service", name: "Spooler", condition: given("Spooler") },
    ],
  }),
  // Wine's print spooler is a real service, and answers to any name.
  { "files/server.exe": readFileSync(wine.hostPath("C:\\windows\\system32\\spoolsv.exe")) },
);

test("a service runs with the entered value, is stopped for an upgrade, and is gone after uninstalling", async () => {
  const before = await wine.snapshot();
  const first = await wine.install(setup, ["/Helper"], { env: { WINEDEBUG: "-all,trace+process" } });
  expect(first.exitCode).toBe(0);
  expect(await wine.readRegistry(`${SERVICES}\\Tool Server`)).toMatchObject({
    ImagePath: { data: `"${APP}\\server.exe" --note "a \\"b\\" & 工\\\\"` },
    DisplayName: text("Töol 工"),
    Description: text("Serves 100%"),
    ObjectName: text("NT AUTHORITY\\LocalService"),
    Start: { data: 2 },
  });
  expect(await wine.readRegistry(`${SERVICES}\\Helper`)).toMatchObject({ DependOnService: { data: ["Tool Server"] } });
  expect(first.stderr).toContain('sc.exe\\" failure \\"Tool Server\\" reset= 86400 actions= restart/10000');
  const started = running();
  expect(started.map(({ args }) => args).sort()).toEqual([["--helper"], ["--note", 'a "b" & 工\\']]);

  // An upgrade that ends early leaves both running, in new processes.
  const halted = await wine.install(setup, ["/Helper", "/Halt"]);
  expect(halted.log.match(/(?<=The service ).*(?=\.)/g)).toEqual([
    "Helper has stopped",
    "Tool Server has stopped",
    "Tool Server is running",
    "Helper is running",
  ]);
  expect(running().filter(({ pid }) => !started.some((earlier) => earlier.pid === pid))).toHaveLength(2);

  // The program is replaced, which fails while it runs.
  const upgrade = await wine.install(setup, ["/Note=new"]);
  expect([upgrade.exitCode, upgrade.log]).toEqual([0, expect.not.stringContaining("in use")]);
  // Linux may list a process for a moment after it has ended for Windows.
  const runningArguments = () => running().map(({ args }) => args);
  await expect.poll(runningArguments, { timeout: 10_000, message: upgrade.log }).toEqual([["--note", "new"]]);
  expect(await wine.readRegistry(`${SERVICES}\\Helper`)).toBeUndefined();

  expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0 });
  expect([running(), await wine.changesSince(before)]).toEqual([[], []]);
});

test("another program's service is not taken over, and one that does not start is reported", async () => {
  // That its program lies in the install folder proves nothing where others share the folder.
  const refused = await wine.install(setup, ["/Spooler", "/DIR=C:\\windows"]);
  expect([refused.exitCode, existsSync(wine.hostPath("C:\\windows\\server.exe"))]).toEqual([7, false]);
  expect(refused.log).toContain("Another program has a service named Spooler already.");

  const { exitCode, log } = await wine.install(setup, ["/Broken"]);
  expect([exitCode, log]).toEqual([20, expect.stringContaining("Failed: The service Broken did not start.")]);
});
