import { existsSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { rowsOf } from "@/spec/options/choice";
import { chooseType, initialComponents, toggleComponent } from "@/spec/options/component-choice";
import { listTasks, toggleTask } from "@/spec/options/task-choice";
import { EDITIONS, markOf } from "@/spec/options/testing";
import { specWith } from "@/spec/testing";
import { trialOf } from "@/spec/wizard/testing";
import { digestFolder, writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const CLICKER = { name: "Clicker", text: readFileSync(path.join(import.meta.dirname, "clicker.pas"), "utf8") };

/** Each component and task installs one file with its name. Nothing is remembered from one run to the next. */
async function buildOptions(changes, appId, code) {
  const [components, tasks] = [changes.components, changes.tasks].map((list) => list.map(({ id }) => id));
  const files = [
    {},
    ...components.map((id) => ({ source: `parts/${id}`, destination: "{app}\\parts", component: id })),
    ...tasks.map((id) => ({
      source: `parts/${id}`,
      destination: "{app}\\parts",
      condition: { type: "task", task: id },
    })),
  ].filter(({ component }) => component !== "docs" && component !== "language");
  const spec = specWith({ ...changes, product: { appId }, files, code });
  const content = Object.fromEntries(files.slice(1).map(({ source }) => [`files/${source}`, source]));
  return { spec, setup: await buildSpec(wine.scratch, spec, content) };
}

const partsIn = (folder) => readdirSync(wine.hostPath(`${folder}\\parts`)).sort();

function stepsOf(seed, components) {
  const step = (letter, max) => fc.nat(max).map((number) => `${letter}${number}`);
  const any = fc.oneof({ arbitrary: step("c", components), weight: 8 }, step("y", 2), {
    arbitrary: step("t", 9),
    weight: 4,
  });
  return fc.sample(fc.noBias(any), { seed, numRuns: 70 });
}

/** Runs the installer and the trial through the same steps. Both must show the same rows and end alike. */
async function compare({ spec, setup }, switches, steps = []) {
  const folder = `C:\\Run${readdirSync(wine.driveC).length}`;
  const args = Object.entries(switches).map(([name, value]) => `/${name.toUpperCase()}=${value}`);
  const { exitCode, log } = await wine.install(setup, [`/DIR=${folder}`, `/STEPS=${steps.join(",")}`, ...args]);
  expect(exitCode, log).toBe(0);

  const trial = trialOf(spec, { switches, entered: { edition: switches.edition ?? "home" } });
  const marks = (choice) => rowsOf(choice).map(markOf).join(" ");
  let components = initialComponents(trial);
  const expected = [`${components.type} ${marks(components)}`];
  for (const [letter, ...digits] of steps.filter((step) => step[0] !== "t")) {
    const number = Number(digits.join(""));
    components =
      letter === "y"
        ? chooseType(components, spec.setupTypes[number].id, trial)
        : toggleComponent(components, components.shown[number]?.id, trial);
    expected.push(`${components.type} ${marks(components)}`);
  }
  const later = { ...trial, components: components.ticked };
  let tasks = listTasks(later);
  expected.push(marks(tasks));
  for (const step of steps.filter((each) => each[0] === "t")) {
    tasks = toggleTask(tasks, tasks.shown[Number(step.slice(1))]?.id, later);
    expected.push(marks(tasks));
  }
  expect(Array.from(log.matchAll(/Rows: (.*\S)/g), ([, rows]) => rows)).toEqual(expected);
  const withFiles = [...components.ticked, ...tasks.ticked].filter((id) => !/docs|language|desktopicon/.test(id));
  expect(partsIn(folder)).toEqual(withFiles.sort());
  return partsIn(folder).join(" ");
}

describe("components and tasks", () => {
  const build = (appId, changes = EDITIONS) => buildOptions(changes, appId, [CLICKER]);

  test("switches cannot get round editions, locks and needs", async () => {
    const switches = { edition: "pro", components: "games,server/admin,tips,!audit,!core", tasks: "scores,firewall" };
    expect(await compare(await build("switches"), switches)).toBe(
      "admin audit core firewall lite report runtime server service tips weekly",
    );
  });

  test("rules hold through any clicks and changes of type, as in the trial", async () => {
    const switches = { edition: "pro", type: "small", mergetasks: "*types,daily" };
    await compare(await build("rules"), switches, stepsOf(38, 15));
  });

  test("so do the engine's own flags, without any code of ours", async () => {
    const plain = (list) => list.map(({ needs, rules, condition, ...option }) => option);
    const changes = { ...EDITIONS, components: plain(EDITIONS.components), tasks: plain(EDITIONS.tasks) };
    await compare(await build("plain", changes), { components: "*server,docs/language" }, stepsOf(39, 16));
  });

  test("the list follows the edition that is chosen on an earlier page", async () => {
    const { setup } = await buildOptions(EDITIONS, "editions", [WIZARD_PROBE]);
    const wizard = await startWizard(wine, setup, ["/DIR=C:\\Editions"]);
    async function listFor(edition) {
      await wizard.click(edition);
      await wizard.next("Select Destination Location");
      await wizard.next("Select Components");
      const { controls } = await wizard.state();
      return controls
        .find(({ kind }) => kind === "list")
        .text.trim()
        .split(/\r?\n/)
        .join(" ");
    }
    async function goBack() {
      await wizard.back("Select Destination Location");
      await wizard.back("Edition");
    }
    const home = "games core docs manual language english german Extra Extra lite odbc tips samples";
    expect(await listFor("Home")).toBe(home);
    await goBack();
    expect(await listFor("Pro")).toBe(
      "core server admin docs manual api language english german Extra Extra lite sql odbc tips samples",
    );
    await goBack();
    expect(await listFor("Home")).toBe(home);
    await wizard.next("Select Additional Tasks");
    await wizard.next("Ready to Install");
    await wizard.next(/Completing/);
    await wizard.next();
    expect(await wizard.exit()).toMatchObject({ exitCode: 0 });
    expect(partsIn("C:\\Editions").join(" ")).toBe("core games german lite manual scores tips txt types weekly");
  });
});

describe("file rules", () => {
  const KINDS = ["always", "newer", "stale", "never", "ask", "kept", "locked", "temporary"];
  const changes = {
    product: { appId: "files" },
    install: { scope: "user" },
    files: [
      { excludes: "*.pdb" },
      { source: "newer.txt", overwrite: "newer" },
      { source: "stale.txt", overwrite: "newer" },
      { source: "never.txt", overwrite: "never" },
      { source: "ask.txt", overwrite: "ask" },
      { source: "kept.txt", keep: true },
      { source: "locked.txt", readOnly: true },
      { source: "temporary.txt", temporary: true },
      { source: "old/a,b.txt", destination: "{app}\\new", newName: "{renamed}.txt" },
      { origin: "beside", besidePath: "keys\\*.lic", destination: "{app}\\keys" },
      { origin: "beside", besidePath: "absent.txt" },
      { origin: "beside", besidePath: "site.ini", ifMissing: "report" },
    ],
    folders: [{ path: "{app}\\cache" }, { path: "{app}\\data", onUninstall: "keep" }],
  };
  const release = (text) =>
    buildSpec(wine.scratch, specWith(changes), {
      ...Object.fromEntries(KINDS.map((kind) => [`files/${kind}.txt`, text])),
      "files/old/a,b.txt": text,
      "files/tool.pdb": text,
    });
  const at = (name) => wine.hostPath(`C:\\Files\\${name}`);
  const listing = () =>
    Object.keys(digestFolder(at("")))
      .sort()
      .join(" ");

  test("hold across an install, an upgrade and the uninstall", async () => {
    const [first, second] = [await release("one"), await release("two")];
    expect(await wine.install(first, ["/DIR=C:\\Files"])).toMatchObject({
      exitCode: 5,
      log: expect.stringMatching(/site\.ini" does not exist/),
    });

    for (const setup of [first, second]) writeFolder(path.dirname(setup), { "site.ini": "site", "keys/a.lic": "key" });
    const elsewhere = writeFolder(path.join(wine.scratch, "elsewhere"), { "site.ini": "wrong", "absent.txt": "wrong" });
    expect(await wine.install(first, ["/DIR=C:\\Files"], { cwd: elsewhere })).toMatchObject({ exitCode: 0 });
    expect(listing()).toBe(
      "always.txt ask.txt cache data kept.txt keys keys/a.lic locked.txt never.txt new new/{renamed}.txt newer.txt site.ini stale.txt tool.exe",
    );
    expect(readFileSync(at("site.ini"), "utf8")).toBe("site");

    for (const kind of ["always", "stale"]) utimesSync(at(`${kind}.txt`), 4e9, 4e9);
    utimesSync(at("newer.txt"), 1e9, 1e9);
    expect(await wine.install(second)).toMatchObject({ exitCode: 0 });
    const texts = KINDS.filter((kind) => existsSync(at(`${kind}.txt`))).map((kind) => [
      kind,
      readFileSync(at(`${kind}.txt`), "utf8"),
    ]);
    expect(Object.fromEntries(texts)).toEqual({
      always: "two",
      newer: "two",
      stale: "one",
      never: "one",
      ask: "one",
      kept: "two",
      locked: "two",
    });

    await wine.uninstall("C:\\Files");
    expect(listing()).toBe("data kept.txt");
  });
});
