import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { afterAll, expect, test, vi } from "vitest";
import { specWith } from "@/spec/testing";
import { buildSpec } from "../support/spec-installer";
import { startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { waitForWindow, xdotool } from "../support/windows/x-windows";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const PASSWORD = "sésame 工";
const UNLOCKED = { env: { SETUP_PASSWORD: PASSWORD } };

const given = (name) => ({ type: "switch", name });
const filesIn = (folder) => readdirSync(wine.hostPath(folder)).sort();
const secondLog = (log) => readFileSync(wine.hostPath(/goes on in the file of \/LOG=(.*\.log)/.exec(log)[1]), "utf8");

// With /Hide, Setup's file is away for the moment in which it would start itself again.
const HIDE = `function Move(From, Onto: String): Integer; external 'MoveFileW@kernel32.dll stdcall';
function Relaunches: Boolean;
begin
  if SsSwitch_Has('Hide') then Move(ExpandConstant('{srcexe}'), ExpandConstant('{srcexe}.away'));
  Result := SsSwitch_Has('Again');
end;
function InitializeSetup: Boolean;
begin
  Move(ExpandConstant('{srcexe}.away'), ExpandConstant('{srcexe}'));
  Result := True;
end;`;

const build = (password) =>
  buildSpec(
    wine.scratch,
    specWith({
      install: { folder: "{var:Host}" },
      languages: [{ name: "english" }, { name: "german" }],
      standardPages: [{ id: "startMenu", shown: true }],
      variables: [
        {
          name: "Host",
          value: "C:\\Tool",
          sources: [{ id: "host", type: "registry", root: "HKCU", key: "Software\\Host" }],
        },
      ],
      registry: [{ name: "Where", data: "{app}" }],
      run: [{ target: "{cmd}", arguments: "/c echo started>C:\\started.txt", label: "Start" }],
      code: [WIZARD_PROBE, { text: HIDE }],
      recipes: [
        { type: "notice", title: "Starting", text: "Tool is starting.", seconds: 600, condition: given("Notices") },
        {
          type: "notice",
          title: "Done",
          text: "All is there.",
          seconds: 1,
          moment: "installed",
          condition: given("Notices"),
        },
        { type: "passwordFirst", password, tries: 2, condition: given("Locked") },
        {
          type: "fixedSwitches",
          switches: '"/SAVEINF=C:\\my answers.inf" /GROUP=Ours',
          condition: { type: "function", call: "Relaunches" },
        },
        { type: "portableMode", folder: "C:\\Stick\\Tool", marker: "portable.txt" },
        { type: "folderRules", mustHold: "bin\\host.exe", condition: given("Plugin") },
        { type: "folderRules", noSpaces: true, characters: "plain", lastPart: "TOOL", condition: given("Strict") },
        { type: "folderRules", ignoresMissing: true, condition: given("Existing") },
        { type: "addToPath" },
        { type: "fileType", extensions: ".note" },
      ],
    }),
    {},
    ["missing-translations"],
  );
const setup = await build(PASSWORD);
// xdotool cannot type every letter into Wine.
const typedSetup = await build("sesame");

test("a folder that breaks a rule ends a silent install, with the reason and nothing copied", async () => {
  for (const [args, reason] of [
    [["/Strict", "/DIR=C:\\Töol\\Tool"], 'cannot hold the character "ö"'],
    [["/Strict", "/DIR=C:\\My Apps\\Tool"], "cannot hold spaces"],
    [["/Strict", "/DIR=C:\\Apps\\MyTool"], "must be TOOL: C:\\Apps\\MyTool"],
  ]) {
    expect(await wine.install(setup, args)).toMatchObject({ exitCode: 1, log: expect.stringContaining(reason) });
  }
  expect(filesIn("C:\\").filter((name) => /Töol|Apps/.test(name))).toEqual([]);
});

test("a silent run needs the password, which stays out of the log", async () => {
  // Without /SUPPRESSMSGBOXES, so that a box would hang it.
  expect(await wine.run(setup, ["/VERYSILENT", "/Locked"])).toMatchObject({ exitCode: 1 });
  const wrong = await wine.install(setup, ["/Locked", "/PASSWORD=sesame"]);
  expect([wrong.exitCode, wrong.log]).toEqual([1, expect.stringContaining("The password is not correct.")]);
  const { log } = await wine.install(setup, ["/Locked", "/Plugin", "/Existing", "/DIR=C:\\users"], UNLOCKED);
  expect(log).toMatch(/The password is correct.*Choose the folder that holds bin\\host.exe. It is not in C:\\users/s);
  expect([log.includes(PASSWORD), existsSync(wine.hostPath("C:\\users\\tool.exe"))]).toEqual([false, false]);
});

test("Setup starts itself again once or else carries on, and passes over a /DIR that does not exist", async () => {
  const args = ["/Again", "/LANG=german", "/GROUP=Theirs", "/Existing", "/DIR=C:\\Nowhere", "/Notices", "/Strict"];
  const { exitCode, log } = await wine.install(setup, args);
  const second = secondLog(log);
  expect([exitCode, second.match(/\/SL5=/g).length, /second run|notice/.test(second)]).toEqual([0, 1, false]);
  expect(readFileSync(wine.hostPath("C:\\my answers.inf"), "utf8")).toMatch(
    /Lang=german\s+Dir=C:\\Tool\s+Group=Theirs/,
  );
  expect(filesIn("C:\\users\\tester\\Temp")).toEqual([]);

  // From here on the usual folder differs from the installed one.
  await wine.run("reg", ["add", "HKCU\\Software\\Host", "/ve", "/d", "C:\\Host", "/f"]);
  rmSync(wine.hostPath("C:\\my answers.inf"));
  const alone = await wine.install(setup, ["/Again", "/Hide", "/Existing", "/DIR=C:\\Nowhere"]);
  expect([alone.exitCode, existsSync(wine.hostPath("C:\\my answers.inf"))]).toEqual([0, false]);
  expect(alone.log).toMatch(/could not start itself again.*Nowhere does not exist, so Setup takes C:\\Tool/s);
});

test("a portable copy beside the installed version adds its files and nothing else", async () => {
  expect(filesIn("C:\\Tool")).toEqual(["tool.exe", "unins000.dat", "unins000.exe", "unins000.undo"]);
  const before = await wine.snapshot();
  expect([...before.keys()].filter((name) => /Tool\.lnk$|\\\.note$|_is1$|: Where$/.test(name))).toHaveLength(4);
  const { exitCode, stderr } = await wine.install(setup, ["/PORTABLE"], { env: { WINEDEBUG: "-all,trace+shell" } });
  expect([exitCode, /SHChangeNotify \(0x0?8000000/.test(stderr)]).toEqual([0, false]);
  expect(await wine.changesSince(before)).toEqual(
    ["", "\\Tool", "\\Tool\\portable.txt", "\\Tool\\tool.exe"].map((rest) => `added C:\\Stick${rest}`),
  );
  await wine.uninstall("C:\\Tool");
});

test("people give the password, are kept from a wrong folder, choose a portable copy and see the notices", async () => {
  mkdirSync(wine.hostPath("C:\\Host\\bin"), { recursive: true });
  writeFileSync(wine.hostPath("C:\\Host\\bin\\host.exe"), "");
  const opening = startWizard(wine, typedSetup, ["/Locked", "/Again", "/Plugin", "/Notices", "/LANG=english"]);
  const prompt = await waitForWindow(wine, "^Setup - Tool$");
  await xdotool(wine, "mousemove", "--window", prompt, "8", "8", "click", "1", "type", "sesame");
  await xdotool(wine, "key", "Return");
  const wizard = await opening;
  await wizard.waitForPage("Kind of Installation");
  await wizard.next("Select Destination Location");
  const boxOf = ({ controls }) => controls.find(({ kind }) => kind === "edit");
  expect(boxOf(await wizard.state()).text).toBe("C:\\Host");
  await wizard.fill(boxOf(await wizard.state()), "C:\\Other");
  await wizard.next();
  expect(await wizard.dismissMessage()).toBe("Choose the folder that holds bin\\host.exe. It is not in C:\\Other.");

  await wizard.back("Kind of Installation");
  await wizard.press("alt+p");
  await wizard.next();
  const folder = boxOf(await wizard.waitFor((state) => boxOf(state)?.text === "C:\\Stick\\Tool"));
  await wizard.fill(folder, "C:\\Host");
  await wizard.next("Ready to Install");
  await wizard.next(/Completing/);
  await wizard.next();
  const notice = await waitForWindow(wine, "^Starting$");
  await vi.waitFor(() => expect(filesIn("C:\\")).toContain("started.txt"), 60_000);
  await xdotool(wine, "mousemove", "--window", notice, "30", "22", "click", "1");
  const { exitCode, log } = await wizard.exit();
  expect([exitCode, log.includes("Asking for the password")]).toEqual([0, false]);
  expect(secondLog(log).match(/Asking for the password|The notice has closed/g)).toEqual([
    "Asking for the password",
    "The notice has closed",
    "The notice has closed",
  ]);
  expect(filesIn("C:\\Host")).toEqual(["bin", "portable.txt", "tool.exe"]);
});

test("cancelling the password ends Setup", async () => {
  const ending = wine.run(typedSetup, ["/Locked", "/LANG=german"]);
  const prompt = await waitForWindow(wine, "^Setup - Tool$");
  await xdotool(wine, "mousemove", "--window", prompt, "8", "8", "click", "1");
  await xdotool(wine, "key", "Escape");
  expect(await ending).toMatchObject({ exitCode: 1 });
});
