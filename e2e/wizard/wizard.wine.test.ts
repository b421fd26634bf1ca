import { existsSync, readFileSync, rmSync } from "node:fs";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { buildSpec } from "@/e2e/support/spec-installer";
import { shownText, startWizard, WIZARD_PROBE } from "@/e2e/support/windows/wizard-driver";
import { openWine } from "@/e2e/support/wine";
import { controlParts } from "@/spec/wizard/control-parts";
import { STEP_LIST, surfaceOf } from "@/spec/wizard/geometry";
import { shownPages, silentRefusals } from "@/spec/wizard/in-trial";
import { matchesPattern } from "@/spec/wizard/pattern";
import { trialOf } from "@/spec/wizard/testing";
import { PATTERN_CASES, PATTERN_PROBE } from "./pattern-cases";
import { wizardFiles, wizardSpec } from "./wizard-project";

const wine = await openWine();
afterAll(() => wine.close());

const spec = wizardSpec({ code: [WIZARD_PROBE, PATTERN_PROBE] });
const setup = await buildSpec(wine.scratch, spec, await wizardFiles());
const ICON = "C:\\users\\tester\\Desktop\\Tool.lnk";

const exists = (path) => existsSync(wine.hostPath(path));
const says = (text) => (state) => state.controls.some((control) => shownText(control) === text);
const stepsOf = ({ controls, scale }) =>
  controls.filter(({ kind, x }) => kind === "label" && x < STEP_LIST.width * scale.x);
const currentStep = (state) => stepsOf(state).flatMap(({ bold, text }) => (bold ? text : []));

async function saved() {
  const values = Object.entries((await wine.readRegistry("HKCU\\Software\\Acme\\Tool")) ?? {});
  return Object.fromEntries(values.map(([name, { data }]) => [name, data]));
}

/** The real controls that lie where the spec puts the parts of one of its own. */
function partsIn({ controls, scale }, id, project = spec) {
  const control = project.controls.find((each) => each.id === id);
  const surface = surfaceOf(project, control.page);
  return controlParts(control).map(({ role, x, y, width, height }) => {
    const wanted = { x: (surface.x + x) * scale.x, y: (surface.y + y) * scale.y, width: width * scale.x };
    // Windows decides how high a drop-down list is.
    if (role !== "dropdown") Object.assign(wanted, { height: height * scale.y });
    return controls.find((seen) => Object.entries(wanted).every(([side, at]) => Math.abs(seen[side] - at) <= 1.5));
  });
}

function misplacedOn(state, page, project = spec) {
  const own = project.controls.filter((control) => control.page === page);
  expect(own).not.toEqual([]);
  return own.flatMap(({ id }) => (partsIn(state, id, project).includes(undefined) ? id : []));
}

async function untilPainted(wizard, { x, y, width, height }, color) {
  async function colors() {
    const area = sharp(await wizard.picture()).extract({ left: x, top: y, width, height });
    const pixels = await area.toColourspace("srgb").removeAlpha().raw().toBuffer();
    return [...new Set(pixels.toString("hex").match(/.{6}/g))];
  }
  await expect.poll(colors, { timeout: 20_000 }).toContain(color);
}

test("a silent run logs every refused value and stops without a window, as a simulated run does", async () => {
  const switches = {
    port: "65536",
    mode: "both",
    icon: "maybe",
    data: "\\\\nas\\share",
    serial: "ABCD-12",
    cluster: "",
  };
  const args = Object.entries(switches).map(([name, value]) => `/${name}=${value}`);
  const log = wine.windowsPath(`${wine.scratch}/refused.log`);
  const { exitCode } = await wine.run(setup, ["/SILENT", `/LOG=${log}`, "/Patterns=1", ...args], {
    env: { TOOL_SECRET: "q7z" },
  });
  const text = readFileSync(wine.hostPath(log), "utf8");
  const refusals = text.match(/The value of .*/g);
  expect(refusals).toEqual([
    'The value of Terms is refused: To continue, tick "I am of age".',
    "The value of Icon is refused: Desktop icon must be 1 or 0.",
    "The value of Data is refused: Data must be on this computer, not on a network.",
    "The value of Host is refused: The server must be filled in.",
    "The value of Port is refused: Port must be from 1 to 65535.",
    "The value of Secret is refused: Secret is not in the right form.",
    "The value of Serial is refused: That is no serial number.",
    "The value of Mode is refused: Mode must be one of these: client, server.",
  ]);
  expect(silentRefusals(trialOf(spec, { silent: true, switches, entered: { secret: "q7z" } }))).toEqual(refusals);
  expect(text).not.toContain("q7z");
  expect([exitCode, exists("C:\\Tool")]).toEqual([1, false]);

  const expected = PATTERN_CASES.map(([each, pattern]) => Number(matchesPattern(each, pattern))).join("");
  expect(expected.replaceAll("0", "").length).toBeGreaterThan(40);
  expect(/Patterns: (\d+)/.exec(text)?.[1]).toBe(expected);
});

test("people click and type their way through the pages", async () => {
  const wizard = await startWizard(wine, setup);
  const part = async (id, index = 0) => partsIn(await wizard.state(), id)[index];
  const until = (id, test, index = 0) => wizard.waitFor((state) => test(partsIn(state, id)[index]));
  const refusal = async () => {
    await wizard.next();
    return wizard.dismissMessage();
  };

  let state = await wizard.waitForPage(/Welcome/);
  expect(misplacedOn(state, "welcome")).toEqual([]);
  const tall = state.controls.find(({ kind }) => kind === "image");
  expect(tall.width / tall.height).toBeCloseTo(164 / 314, 2);
  await wizard.next("License Agreement");
  await wizard.click("I accept the agreement");
  expect(await refusal()).toBe('To continue, tick "I am of age".');
  await wizard.click("I am of age");
  await wizard.next("Select Destination Location");

  // An untouched field follows the install folder. A touched one does not.
  const folderBox = (await wizard.state()).controls.find(({ text }) => text === "C:\\Tool");
  await wizard.fill(folderBox, "C:\\App");
  await until("Data", ({ text }) => text === "C:\\App\\Data");
  await wizard.fill(await part("Data"), "\\\\nas\\data");
  expect(await refusal()).toBe("Data must be on this computer, not on a network.");
  await wizard.fill(await part("Data"), "C:\\Store");
  await wizard.fill(folderBox, "C:\\Tool");
  await wizard.click("Desktop icon");
  await wizard.next("Account");

  state = await wizard.state();
  expect(misplacedOn(state, "account")).toEqual(["Cluster"]);
  expect(partsIn(state, "Proxy")[0].enabled).toBe(false);
  expect(currentStep(state)).toEqual(["Account"]);
  expect(stepsOf(state)).toHaveLength(shownPages(trialOf(spec)).length);
  expect(await refusal()).toBe("The server must be filled in.");
  await wizard.type("WXYZ-1111-2222");
  await wizard.press("shift+Home", "ctrl+x");
  await wizard.type("R&D\t8x\tsesame\tABCD12345");
  state = await until("Serial", ({ text }) => text === "5", 4);
  expect(partsIn(state, "Serial").map(({ text }) => text)).toEqual(["ABCD", "-", "1234", "-", "5"]);
  expect(await refusal()).toBe("Port must be a whole number.");
  await wizard.fill(await part("Port"), "8080");
  expect(await refusal()).toBe("That is no serial number.");
  await wizard.click(await part("Serial", 2));
  await wizard.press("ctrl+Home", "ctrl+shift+End", "ctrl+v");
  await until("Serial", ({ text }) => text === "WXYZ");

  const label = await part("controls12");
  expect(label.text).toBe("To R&D:8080");
  await untilPainted(wizard, label, "d01020");
  await wizard.hover(label);
  await until("controls12", ({ underlined }) => underlined);
  await untilPainted(wizard, label, "1020d0");
  await wizard.hover({ x: 5, y: 5 });
  await until("controls12", ({ underlined }) => !underlined);
  await untilPainted(wizard, label, "d01020");

  // As a client, the Server page is passed over in both directions.
  await wizard.next("Select Components");
  await wizard.next("Select Start Menu Folder");
  await wizard.back("Select Components");
  await wizard.back("Account");
  await wizard.click("As server & co");
  state = await until("Cluster", Boolean);
  const steps = stepsOf(state).map(({ text }) => text);
  expect([steps.includes("Server"), steps.includes("Select Start Menu Folder")]).toEqual([true, false]);
  await wizard.fill(await part("Cluster"), "c");
  await wizard.press("shift+Tab", "Up");
  await until("Proxy", ({ enabled }) => enabled);
  await wizard.fill(await part("Proxy"), "p");
  await wizard.next("Server");

  state = await wizard.state();
  expect(misplacedOn(state, "server")).toEqual([]);
  expect(state.controls.map(({ text }) => text.trim())).toEqual(
    expect.arrayContaining(["For R&D", "one\ntwo", "Größe\nin C:\\Tool", "Read this."]),
  );
  await untilPainted(wizard, await part("controls15"), "10c030");
  await wizard.type("C:\\windows\\win.in");
  expect(await refusal()).toBe("Key was not found.");
  await wizard.fill(await part("Key"), "C:\\windows\\win.ini");
  await wizard.next("Select Components");

  // The rows have one caption, and the first component is absent.
  const list = (await wizard.state()).controls.find(({ kind }) => kind === "list");
  const sweep = Array.from({ length: 300 }, (_, step) => ({ x: list.x + 60, y: list.y - 8 + ((step * 7) % 60) }));
  await wizard.hover(...sweep, { x: list.x + 60, y: list.y + 8 });
  state = await wizard.waitFor(says("The first extra."));
  const picture = state.controls.find(({ kind, y }) => kind === "image" && y === list.y);
  await untilPainted(wizard, picture, "10c030");
  await wizard.hover({ x: list.x + 60, y: list.y + 24 });
  expect((await wizard.waitFor(says("The second extra."))).controls).not.toContainEqual(picture);
  await wizard.hover({ x: list.x + 60, y: list.y + 100 });
  await wizard.waitFor(says("Point at a component to read about it."));

  // For a server, the Start menu page is passed over in both directions.
  await wizard.next("Ready to Install");
  await wizard.back("Select Components");
  await wizard.next("Ready to Install");
  await wizard.next(/Completing/);
  state = await wizard.state();
  expect(state.controls.map(({ text }) => text.trim())).toEqual(
    expect.arrayContaining(["The server R&D is ready.", "Data: C:\\Store"]),
  );
  expect([currentStep(state), misplacedOn(state, "finished")]).toEqual([["Finish"], []]);
  await wizard.next();
  const { exitCode, log } = await wizard.exit();
  expect([exitCode, /exception|runtime error|out of bounds|violation|sesame/i.exec(log)]).toEqual([0, null]);
  expect(await saved()).toEqual({
    Host: "R&D",
    Port: "8080",
    Secret: "sesame",
    Serial: "WXYZ-1111-2222",
    Mode: "server",
    Region: "north",
    Data: "C:\\Store",
    Icon: "1",
  });
  expect([exists("C:\\Store"), exists(ICON)]).toEqual([true, true]);

  // The list of regions was changed, and the list of plans never touched.
  const folders = ["Oslo\\Many", "Oslo\\Few", "Rome"].filter((name) => exists(`C:\\Tool\\${name}`));
  const keys = [...(await wine.readRegistryTree("HKCU\\Software\\Acme\\Chosen")).keys()];
  expect([folders, keys.map((key) => key.split("\\").at(-1))]).toEqual([["Oslo\\Many"], ["Chosen", "Cold", "Paid"]]);
});

test("a silent upgrade takes switches in any spelling, and remembers the rest but for the password", async () => {
  rmSync(wine.hostPath(ICON));
  expect(await wine.install(setup, ["/Mode=CLIENT", "/Icon=No", "/Key=C:\\gone.ini"])).toMatchObject({ exitCode: 0 });
  expect(await saved()).toMatchObject({ Host: "R&D", Region: "north", Mode: "client", Icon: "0", Secret: "" });
  expect(exists(ICON)).toBe(false);
});

test("a classic wizard scales to 144 DPI, and its last page before installing says Install", async () => {
  const classic = wizardSpec({
    wizard: { style: "classic", stepList: true },
    standardPages: [spec.standardPages.find(({ id }) => id === "welcome"), { id: "ready", shown: false }],
    controls: spec.controls.filter(({ page }) => page !== "welcome" && page !== "finished"),
  });
  const scaled = await buildSpec(wine.scratch, classic, await wizardFiles());
  const dpi = ["HKCU\\Control Panel\\Desktop", "/v", "LogPixels", "/t", "REG_DWORD", "/d", "144", "/f"];
  expect(await wine.run("reg", ["add", ...dpi])).toMatchObject({ exitCode: 0 });
  const wizard = await startWizard(wine, scaled, ["/Mode=server", "/Quick=1"]);

  // A rule skips the Welcome page, and an upgrade skips the folder page.
  let state = await wizard.waitForPage("Account");
  expect(state.scale.y).toBeGreaterThan(1.3);
  expect(misplacedOn(state, "account", classic)).toEqual([]);
  expect(stepsOf(state).map(({ text }) => text)).toEqual([
    "Account",
    "Server",
    "Select Components",
    "Installing",
    "Finish",
  ]);
  await wizard.next("Server");
  expect(misplacedOn(await wizard.state(), "server", classic)).toEqual([]);
  await wizard.fill(partsIn(await wizard.state(), "Key", classic)[0], "C:\\windows\\win.ini");
  await wizard.next("Select Components");
  state = await wizard.waitFor(says("Install"));
  const list = state.controls.find(({ kind }) => kind === "list");
  expect(state.controls.find(({ text }) => text.startsWith("Point at")).x).toBeGreaterThan(list.x + list.width);
});
