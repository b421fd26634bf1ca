import { expect, test } from "vitest";
import { createTest } from "../conditions/tests";
import { typicalTrial } from "../example-path";
import { listingOf, specWith } from "../testing";
import { parseSwitches } from "./command-line";
import { outcomeOf } from "./outcome";
import { play } from "./play";
import { askAhead } from "./questions";

const DOCS = createTest("component", { component: "docs" });
const spec = specWith({
  standardPages: [{ id: "license", document: "licence.txt" }],
  pages: [
    { id: "server", after: "folder" },
    { id: "manuals", after: "components", condition: DOCS },
  ],
  controls: [
    { page: "server", type: "number", name: "Port", value: "80", minimum: "1", switch: "Port", message: "Bad port" },
    { page: "server", type: "password", name: "Secret", y: 40 },
  ],
  components: [
    { id: "core", label: "Core", fixed: true },
    { id: "docs", label: "Docs" },
  ],
  files: [{}, { source: "docs", destination: "{app}\\help", component: "docs" }],
  shortcuts: [{ id: "desk", location: "desktop", offer: "unticked", arguments: "-p {var:Port}" }],
  registry: [
    { name: "Port", type: "dword", data: "{var:Port}" },
    { name: "Secret", data: "{var:Secret}", view: "64" },
    { name: "Mine", data: "1", condition: createTest("function", { call: "IsMine" }) },
  ],
  run: [{ id: "launch" }],
});
const context = { spec, payload: listingOf("tool.exe", "docs/a.txt"), assets: [] };
const trial = (changes = {}) => ({ ...typicalTrial(context), ...changes });
const [NEXT, BACK, ACCEPT] = [{ type: "next" }, { type: "back" }, { type: "accept", value: true }];
const lines = (run) => outcomeOf(run).map(({ place, name, value }) => [place, name, value].filter(Boolean).join(" | "));

test("pages follow the choices in both directions, and refusals hold the page", () => {
  const pageAfter = (...moves) => play(trial(), moves).page?.id;
  expect(pageAfter(NEXT)).toBe("license");
  const toComponents = [ACCEPT, NEXT, NEXT, NEXT];
  expect(pageAfter(...toComponents, NEXT)).toBe("manuals");
  expect(pageAfter(...toComponents, { type: "component", id: "docs" }, NEXT)).toBe("tasks");
  expect(pageAfter(...toComponents, { type: "component", id: "docs" }, NEXT, BACK)).toBe("components");
  expect(pageAfter(...toComponents, NEXT, NEXT, NEXT, NEXT, BACK)).toBe("finished");
  expect(play(trial(), [ACCEPT, NEXT, { type: "folder", value: "Tool" }, NEXT])).toMatchObject({
    page: { id: "folder" },
    message: "InvalidPath",
  });
  expect(play(trial(), [ACCEPT, NEXT, NEXT, { type: "enter", name: "Port", value: "0" }, NEXT])).toMatchObject({
    page: { id: "server" },
    message: "Bad port",
  });
});

test("the outcome lists what was chosen, without passwords", () => {
  const run = play(trial(), [
    ...[ACCEPT, NEXT, { type: "folder", value: "D:\\T" }, NEXT],
    ...[{ type: "enter", name: "Port", value: "443" }, { type: "enter", name: "Secret", value: "abc" }, NEXT],
    ...[{ type: "component", id: "docs" }, NEXT, { type: "task", id: "desk" }, NEXT, NEXT, NEXT],
  ]);
  expect(run).toMatchObject({ installed: true, page: undefined });
  expect(lines(run)).toEqual([
    "D:\\T\\tool.exe",
    "C:\\Users\\Public\\Desktop\\Tool | D:\\T\\tool.exe -p 443",
    "HKEY_LOCAL_MACHINE\\Software\\WOW6432Node\\Acme\\Tool | Port | 443",
    "HKEY_LOCAL_MACHINE\\Software\\Acme\\Tool | Secret | ●●●",
    "D:\\T\\tool.exe",
  ]);
});

test("a silent run takes its switches, validates them, and says what code decides", () => {
  const silently = (commandLine) =>
    play(trial({ silent: true, architecture: "x86", switches: parseSwitches(commandLine), ask: () => "yes" }), []);
  expect(silently("/port=0")).toMatchObject({ installed: false, refusals: [expect.stringContaining("Bad port")] });
  const run = silently('/DIR="D:\\My T" /Port=9 /PORT=8');
  expect(lines(run)).toEqual([
    "D:\\My T\\tool.exe",
    "D:\\My T\\help\\a.txt",
    "HKEY_LOCAL_MACHINE\\Software\\Acme\\Tool | Port | 8",
    "HKEY_LOCAL_MACHINE\\Software\\Acme\\Tool | Mine | 1",
  ]);
  expect(outcomeOf(run).map(({ byCode }) => byCode)).toEqual([false, false, false, true]);
});

test("a PC that cannot run the product, or fails a requirement, gets nothing", () => {
  const on = (changes, machine) =>
    play({ ...typicalTrial({ ...context, spec: specWith(changes) }), ...machine }, [NEXT]);
  expect(on({ product: { architecture: "x64" } }, { architecture: "x86" })).toMatchObject({
    installed: false,
    refusals: ["WindowsVersionNotSupported"],
  });
  const requirements = [{ condition: createTest("silent"), message: "Quiet, please" }];
  expect(on({ requirements }, {})).toMatchObject({ installed: false, refusals: ["Quiet, please"] });
  expect(on({ requirements }, { silent: true })).toMatchObject({ installed: true });
});

test("questions can be answered before Setup comes to them", () => {
  const asked = [];
  askAhead(trial({ ask: (question) => asked.push(question) && "" }));
  expect(asked).toMatchObject([{ label: "IsMine returns True", code: true }]);
});
