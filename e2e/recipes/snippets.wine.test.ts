import { readdirSync, readFileSync, rmSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { SNIPPETS } from "@/spec/code/snippets";
import { specWith } from "@/spec/testing";
import { writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const APP = "C:\\Tool";

/** Logs each call of PlaySound on its way to Windows, and lets a switch say how much space is needed. */
function observed(text) {
  return text
    .replace("'), 200)", "'), StrToInt(ExpandConstant('{param:Space|200}')))")
    .replace(/function (\w+Sound)(\((\w+).*)\n.*\n/g, (declaration, name, heading, first) => {
      const shown = first === "Path" ? first : `IntToStr(${first})`;
      const log = `Log('PlaySound(' + ${shown} + ', ' + IntToStr(Module) + ', ' + IntToStr(Flags) + ')');`;
      const call = `Result := Real${name}(${first}, Module, Flags);`;
      return `${declaration.replace(name, `Real${name}`)}function ${name}${heading}\nbegin ${log} ${call} end;\n`;
    });
}

const setup = await buildSpec(
  wine.scratch,
  specWith({
    install: { scope: "user", folder: APP },
    standardPages: [{ id: "welcome", shown: true }],
    directives: [{ name: "CloseApplications", value: "no" }],
    files: [{ condition: { type: "function", call: "IsNotIgnored" } }],
    recipes: [
      {
        type: "findValue",
        name: "Home",
        ifNotFound: "stop",
        sources: [
          { id: "a", type: "ini", file: "C:\\none.ini", section: "S", key: "K" },
          { id: "b", type: "environment", name: "TEMP" },
        ],
      },
    ],
    code: [
      ...SNIPPETS.map(({ name, text }) => ({ name, text: observed(text) })),
      { text: readFileSync(new URL("snippets-probe.pas", import.meta.url), "utf8") },
      WIZARD_PROBE,
    ],
  }),
  { "files/data.db": "new" },
);

const installed = () => readdirSync(wine.hostPath(APP)).filter((name) => !name.startsWith("unins"));
const handlersIn = (log) => log.match(/none\.ini|\w+(?= handler runs)/g);

test("the routines work, handlers run in order, and nothing sounds or waits in a silent install", async () => {
  const logFile = "C:\\silent.log";
  expect(await wine.run(setup, ["/VERYSILENT", "/Try", `/LOG=${logFile}`])).toMatchObject({ exitCode: 0 });
  const log = readFileSync(wine.hostPath(logFile), "utf8");
  expect(Object.fromEntries(Array.from(log.matchAll(/ {3}([\w ]+) = "(.*)"/g), ([, ...pair]) => pair))).toEqual({
    Records: "2 -1",
    Pairs: "工-2",
    Table: "工a",
    Split: "工<LF>b",
    Text: "具工具007",
    Ends: "right",
    Output: "a b|c",
    Failures: "seen",
    Answers: "given",
    "Install folder": APP,
  });
  expect(log).toMatch(/exit code 4.*none\.exe did not start.*Told\./s);
  expect(handlersIn(log)).toEqual(["none.ini", "first", "second", "named"]);
  expect(log).not.toContain("PlaySound(");
});

test("a refusal, a full disk and a locked file each stop a silent install before it copies", async () => {
  rmSync(wine.hostPath(`${APP}\\tool.exe`));
  writeFolder(wine.hostPath(APP), { "data.db": "old" });
  const refused = await wine.install(setup, ["/Refuse=yes"]);
  expect([refused.exitCode, handlersIn(refused.log)]).toEqual([1, ["none.ini", "first"]]);
  const full = await wine.install(setup, ["/Space=2000000000"]);
  expect([full.exitCode, full.log]).toEqual([3, expect.stringContaining("needs 2000000000 MB")]);
  const locked = await wine.install(setup, ["/Lock"]);
  expect([locked.exitCode, locked.log]).toEqual([3, expect.stringContaining("data.db is locked")]);
  expect(installed()).toEqual(["data.db"]);
});

test("each click has its sound, Retry tests again, and Ignore skips that one file", async () => {
  const wizard = await startWizard(wine, setup, ["/Lock"]);
  await wizard.next("Ready to Install");
  await wizard.back(/^Welcome/);
  await wizard.click("Cancel");
  await wizard.waitFor(({ message }) => message);
  await wizard.press("alt+n");
  await wizard.waitFor(({ message }) => !message);
  await wizard.next("Ready to Install");
  await wizard.next();
  await wizard.waitFor(({ message }) => message.includes("data.db is in use"));
  await wizard.press("alt+r");
  await expect.poll(() => wizard.log().match(/is locked/g).length, { timeout: 60_000 }).toBe(2);
  await wizard.waitFor(({ message }) => message.includes("data.db is in use"));
  await wizard.press("alt+i");
  await wizard.waitForPage(/^Completing/);
  await wizard.next();
  const { exitCode, log } = await wizard.exit();

  expect([exitCode, installed()]).toEqual([0, ["data.db", "tool.exe"]]);
  expect(readFileSync(wine.hostPath(`${APP}\\data.db`), "utf8")).toBe("old");
  const clicks = ["ding", "chimes", "chord", "ding", "ding", "ding"];
  expect(log.match(/PlaySound\(.*/g)).toEqual([
    ...clicks.map((name) => `PlaySound(C:\\windows\\Media\\${name}.wav, 0, ${0x20003})`),
    "PlaySound(0, 0, 0)",
  ]);
});
