import fc from "fast-check";
import { expect, test } from "vitest";
import { tableOf } from "../../written/entry-tables";
import { compiledScript, roundTrip } from "./testing";

const AROUND = {
  Languages: ["Name: en; MessagesFile: compiler:Default.isl", "Name: de; MessagesFile: compiler:Languages\\German.isl"],
  Types: ["Name: full; Description: Full", "Name: small; Description: Small"],
  Components: ["Name: a; Description: A", "Name: a\\b; Description: B"],
  Tasks: ["Name: t; Description: T", "Name: u; Description: U"],
};

const TEXTS = ["x", "R&D; 100%", ' "q" ', "{{a}", "{app}\\{var:Exe}", "{cm:LaunchProgram,a}", "{code:Where|b}\\", "é"];
const PATHS = [
  "{app}",
  "{app}\\x\\",
  "{tmp}",
  "{autofonts}",
  "C:/odd//path",
  "{code:Where|a\\b}\\{var:Exe}",
  "http://x.y/",
];

const SAMPLES = {
  Components: ["a", "A a/b", "not a", "(a or a\\b) and not (a and a\\b)", "not not a"],
  Tasks: ["t", "t u", "not (t or u)", "t and (u)"],
  Languages: ["de", "EN or de", "not de"],
  Check: [
    "Wanted",
    "not iswin64 Or Has('a''b;',1)",
    "(Wanted) and not (IsAdminInstallMode or Wanted())",
    "DirExists(ExpandConstant('{app}'))",
    "Has('{var:Exe}', 1)",
  ],
  BeforeInstall: ["Prepare", "Note(ExpandConstant('{app}'))"],
  AfterInstall: ["Note('a;')", "Note('{var:Exe}')"],
  MinVersion: ["10.0", "0,6.2"],
  OnlyBelowVersion: ["10.0.22000"],
  Attribs: ["hidden", "System readonly notcontentindexed", ""],
  Permissions: ["users-full", "admins-modify users-modify admins-modify"],
  Types: ["full", "small FULL", "full full", ""],
  ExtraDiskSpaceRequired: ["0", "4096", "1000"],
  ExternalSize: ["5"],
  Source: ["{var:Exe}", "bin\\*", "bin\\*.dll", "bin\\a.dll", "*.*", "{src}\\a", "{sys}\\x/*", "gone"],
  DestDir: PATHS,
  DestName: ["n.dll", "{code:Where}", "a\\b"],
  Excludes: ["*.txt", "\\sub, b.*,b.*", "sub/"],
  CopyMode: ["normal", "dontcopy"],
  Filename: PATHS,
  WorkingDir: PATHS,
  IconFilename: PATHS,
  IconIndex: ["0", "-3", "70000"],
  HotKey: ["alt+f5"],
  AppUserModelToastActivatorCLSID: ["6F9619FF-8B86-D011-B42D-00C04FC964FF"],
  Root: ["HKA", "hklm64", "HKCR32", "HKU"],
  Subkey: ["Software\\Classes\\.x", "Environment", "a\\\\b\\", "{var:Exe}"],
  ValueType: ["none", "string", "EXPANDSZ", "multisz", "dword", "qword", "binary"],
  ValueData: ["", "10", "-1", "$ff", "0x10", "0A  ff", "{break}a{break}{break}", ...TEXTS],
  Type: ["files", "filesandordirs", "dirifempty"],
  String: ["", ...TEXTS],
  MessagesFile: ["compiler:Default.isl", "compiler:Languages\\German.isl, Own.isl"],
  LicenseFile: ["licence.txt"],
  InfoBeforeFile: ["bin\\b.txt"],
  InfoAfterFile: ["licence.txt"],
  "Languages.Name": ["own", "German"],
  "Types.Name": ["Mine", "a-1"],
  "Components.Name": ["c", "A\\c", "a/b/1", "a"],
  "Tasks.Name": ["v", "U\\v", "t"],
  "Icons.Name": [
    "{group}\\x",
    "{userdesktop}\\a\\{var:Exe}",
    "{commonprograms}\\a\\\\b",
    "{autostartup}\\R&D",
    "{group}\\",
    "\\x",
  ],
  Name: PATHS,
};

function linesOf(section) {
  const { parameters, flags } = tableOf(section);
  const parts = Object.entries(parameters).map(([name, { required }]) => {
    const isBarred = `${section}.${name}` === "Run.RunOnceId" || `${section}.${name}` === "UninstallRun.Description";
    const values = isBarred ? [""] : (SAMPLES[`${section}.${name}`] ?? SAMPLES[name] ?? TEXTS);
    const written = fc.constantFrom(...values).map((value) => `${name}: "${value.replaceAll('"', '""')}"`);
    const share = /^(DestDir|ValueType|ValueData)$/.test(name) ? 12 : 1;
    return required
      ? written
      : fc.oneof({ arbitrary: fc.constant(""), weight: 3 }, { arbitrary: written, weight: share });
  });
  const flagged = fc.shuffledSubarray([...flags], { maxLength: Math.min(4, flags.length) });
  return fc
    .tuple(
      ...parts,
      flagged.map((some) => (some.length > 0 ? `Flags: ${some.join(" ")}` : "")),
    )
    .map((all) => all.filter(Boolean).join("; "));
}

const SECTIONS =
  "Languages Types Components Tasks Dirs Files Icons INI Registry Run UninstallRun InstallDelete UninstallDelete";

const LINES = Number(process.env.MAP_RUNS ?? 25);

test.each(SECTIONS.split(" "))("random lines of [%s] that compile become items that compile to the same", (section) => {
  const scriptWith = (lines) => ({ ...AROUND, [section]: [...(AROUND[section] ?? []), ...lines] });
  const valid = [];
  for (const line of fc.sample(linesOf(section), { seed: 641, numRuns: LINES * 12 })) {
    if (valid.length < LINES && compiledScript(scriptWith([line])).errors.length === 0) valid.push(line);
  }
  expect(valid).toHaveLength(LINES);
  // Several lines share the cost of a round trip, unless they declare names, which would clash.
  const together = section in AROUND ? 1 : 5;
  while (valid.length > 0) roundTrip(scriptWith(valid.splice(0, together)));
});
