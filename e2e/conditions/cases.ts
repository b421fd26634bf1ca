import fc from "fast-check";
import { OPERATORS } from "@/spec/conditions/comparison";
import type { Condition } from "@/spec/conditions/condition";
import { all, conditionsOver, is } from "@/spec/conditions/testing";

/** A condition, and whether it holds in the portable run, the first install and the upgrade: `y` or `n` for each. */
export type Case = [condition: Condition, answers: string];

const OTHER = { root: "HKLM", key: "Software\\Other", view: "64" };
const other = (name: string, operator: string, operand = ""): Condition =>
  is("registryValue", { ...OTHER, name, operator, operand });
const restartFor = (reason: string): Condition => is("pendingRestart", { renames: false, [reason]: true });
const installed = (operator: string, version: string, upTo = ""): Condition =>
  is("installedVersion", { operator, version, upTo });
const hello = (operator: string, version: string, upTo = ""): Condition =>
  is("fileVersion", { path: "{sd}\\Hello.exe", operator, version, upTo });
// The empty variable keeps the build from deciding these.
const samePath = (path: string, other: string): Condition => is("samePath", { path: `{var:Blank}${path}`, other });

export const CASES: Record<string, Case> = {
  component: [is("component", { component: "docs" }), "nyn"],
  hiddenOnceInstalled: [is("component", { component: "samples" }), "yyn"],
  lockedOnceInstalled: [is("component", { component: "base" }), "nyy"],
  task: [is("task", { task: "extra" }), "nny"],
  setupType: [is("setupType", { setupType: "custom" }), "yyy"],
  language: [is("language", { language: "german" }), "nyn"],
  forEveryone: [is("scope", { scope: "machine" }), "nny"],
  forUser: [is("scope", { scope: "user" }), "yyn"],
  silent: [is("silent"), "yyy"],
  is64Bit: [is("architecture", { architecture: "64bit" }), "yyy"],
  isX86: [is("architecture", { architecture: "x86" }), "nnn"],
  isX64: [is("architecture", { architecture: "x64" }), "yyy"],
  isArm64: [is("architecture", { architecture: "arm64" }), "nnn"],
  runsX64: [is("architecture", { architecture: "x64compatible" }), "yyy"],
  windows8: [is("windows", { release: "6.2.9200" }), "nyy"],
  windows10: [is("windows", { release: "10.0.17763" }), "nyy"],
  windows11: [is("windows", { release: "10.0.22000" }), "nnn"],
  variable: [is("value", { value: "{var:Port}", operator: "numberAbove", operand: "1024" }), "nyy"],
  ownFunction: [is("function", { call: "IsLong('it''s', 3)" }), "yyy"],

  upgrade: [is("upgrade"), "nny"],
  exactVersion: [installed("is", "v1.2.0"), "nny"],
  otherVersion: [installed("is", "1.20"), "nnn"],
  rangeStart: [installed("between", "1.2", "1.10"), "nny"],
  rangeEnd: [installed("between", "1.0", "1.2"), "nny"],
  pastRange: [installed("between", "1.0", "1.2-rc1"), "nnn"],
  older: [installed("below", "2"), "nny"],
  fileVersion: [hello("is", "1"), "yyy"],
  fileRange: [hello("between", "0.9", "1.0"), "yyy"],
  beforeFileRange: [hello("between", "1.0.0.1", "2"), "nnn"],
  noFileVersion: [is("fileVersion", { path: "{sd}\\None.exe", operator: "below", version: "2" }), "nnn"],
  hadDocs: [is("installedComponent", { name: "DOCS" }), "nny"],
  hadDoc: [is("installedComponent", { component: "doc" }), "nnn"],

  // Setup makes each of these before it asks.
  ownFile: [is("file", { path: "{app}\\tool.exe" }), "nny"],
  ownFolder: [is("folder", { path: "{app}" }), "nny"],
  ownKey: [is("registryKey", { root: "HKCU", key: "Software\\Classes\\.tool" }), "nny"],
  folderIsNoFile: [is("file", { path: "{win}" }), "nnn"],
  keyIn64: [is("registryKey", OTHER), "yyy"],
  keyIn32: [is("registryKey", { ...OTHER, view: "32" }), "nnn"],
  keyInOwnView: [is("registryKey", { ...OTHER, view: "default" }), "nnn"],
  valueExists: [other("Text", "exists"), "yyy"],
  noValue: [other("None", "exists"), "nnn"],
  text: [other("Text", "is", "GRÜN"), "yyy"],
  dword: [other("Dword", "numberIs", "4294967295"), "yyy"],
  qword: [other("Qword", "numberIs", "4294967296"), "yyy"],
  bytes: [other("Bytes", "is", "0aff"), "yyy"],
  list: [other("List", "endsWith", "b"), "yyy"],

  emptyRenames: [restartFor("renames"), "nnn"],
  update: [restartFor("update"), "nyy"],
  servicing: [restartFor("servicing"), "nny"],
  domainJoin: [restartFor("domainJoin"), "nyy"],
  computerName: [restartFor("computerName"), "nny"],

  bareSwitchLast: [is("switch", { name: "portable" }), "ynn"],
  switchPrefix: [is("switch", { name: "Porta" }), "nnn"],
  switchWithValue: [is("switch", { name: "/Mode" }), "nyy"],
  switchValue: [is("switch", { name: "mode", operator: "is", operand: "two WORDS" }), "nyn"],
  switchValueLast: [is("switch", { name: "MODE", operator: "is", operand: "a=b" }), "nny"],

  pathSpelling: [samePath("c:/Ünï//x/./y/../", "C:\\üNÏ\\X"), "yyy"],
  pathAboveRoot: [samePath("C:\\..\\x", "C:\\x"), "yyy"],
  uncPath: [samePath("//host/share/a/../../b", "\\\\HOST\\share\\b\\"), "yyy"],
  uncPrefix: [samePath("\\\\host\\share", "\\host\\share"), "nnn"],
  longerPath: [samePath("C:\\x", "C:\\xy"), "nnn"],
  installFolder: [samePath("{app}", "c:/tool/"), "nyy"],
};

function textOf(...pieces: string[]): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((chosen) => chosen.join(""));
}

const OPERANDS = {
  text: textOf("a", "A", "é", "É", "ß", " ", "'", "1", "yes"),
  number: textOf("-", "0", "1", "1", "9", ".", "99999999999999999999", " "),
  version: fc
    .tuple(
      fc.constantFrom("1", "v1", "1.0", "1.10", "1.9", "x"),
      textOf("", "", ".0", "-rc", ".2", "10", "+b", "-3-gab"),
    )
    .map((pieces) => pieces.join("")),
};

const comparisons = Object.entries(OPERATORS).map(([operator, { takes = "text" }]) =>
  fc
    .tuple(OPERANDS[takes], OPERANDS[takes])
    .map(([a, b]) => is("value", { value: `{var:Blank}${a}`, operator, operand: `{var:Blank}${b}` })),
);
const path = textOf("\\", "/", "a\\", "A", "..\\", ".\\", "c:\\");
const paths = fc.tuple(path, path).map(([a, b]) => samePath(a, b));
const tests = Object.values(CASES).map(([condition]) => condition);
const choices = ["component", "task", "language", "forEveryone", "silent"].map((name) => CASES[name]?.[0] ?? all());

/** Conditions for which only `holds` says what to expect. */
export const RANDOM_CONDITIONS: Condition[] = [
  ...fc.sample(fc.oneof(...comparisons), { seed: 7, numRuns: 250 }),
  ...fc.sample(paths, { seed: 8, numRuns: 40 }),
  ...fc.sample(conditionsOver(tests), { seed: 9, numRuns: 30 }),
  ...fc.sample(conditionsOver(choices), { seed: 10, numRuns: 50 }),
];
