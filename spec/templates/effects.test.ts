import { describe, expect, test } from "vitest";
import { LIST_NAMES, SECTION_NAMES } from "../kinds";
import { RECIPES } from "../recipes";
import { EVERY_RECIPE } from "../recipes/testing";
import { specWith } from "../testing";
import { SOURCE_FIELDS } from "../variables/source-fields";
import { CONTROL_TYPE_NAMES } from "../wizard/control-types";
import { PART_EFFECTS } from "./disclosure/part-effects";
import { RECIPE_EFFECTS } from "./disclosure/recipe-effects";
import { SOURCE_VERBS } from "./disclosure/value-effects";
import { effectsOf } from "./effects";

const [CODE, PROGRAMS, DOWNLOADS] = ["Custom code", "Programs that it runs", "Downloads"];
const [SYSTEM, REMOVALS, VALUES] = [
  "Changes to the system",
  "What it deletes or closes",
  "Values that are decided later",
];

function told(changes, groupTitle) {
  return effectsOf(specWith({ install: { scope: "user" }, ...changes }))
    .filter(({ title }) => !groupTitle || title === groupTitle)
    .flatMap(({ effects }) => effects.map(({ title, detail }) => `${title}: ${detail}`))
    .join("\n");
}

const namesOf = (table) => Object.keys(table).sort();

test("every section, list, recipe, source and type of control is classified", () => {
  expect(namesOf(PART_EFFECTS)).toEqual([...SECTION_NAMES, ...LIST_NAMES].sort());
  expect(namesOf(RECIPE_EFFECTS)).toEqual(namesOf(RECIPES));
  expect(namesOf(SOURCE_VERBS)).toEqual(namesOf(SOURCE_FIELDS));
  const inert = "label text password number multiline checkbox radio dropdown file folder image richText separator";
  const silent = CONTROL_TYPE_NAMES.filter((type) => told({ controls: [{ type }] }) === told({}));
  expect(silent).toEqual(inert.split(" "));
});

test("a plain install for one user has nothing to be careful of", () => {
  expect(effectsOf(specWith({ install: { scope: "user" } }))).toEqual([
    {
      title: "Files and shortcuts",
      tone: "plain",
      effects: [
        {
          title: "Installs your files",
          detail: "The install folder is [The user's local application data]\\Programs\\Tool",
        },
        { title: "Adds a shortcut to the Start menu", detail: "“Tool” opens [Your main program]." },
      ],
    },
  ]);
});

describe.each(EVERY_RECIPE.filter(({ type }) => RECIPE_EFFECTS[type]))("the recipe $type", (entry) => {
  const reaching = /^(program|path|arguments|silentArguments|address|folder|file|paths|keys|switches|value|ports)$/;

  test("is listed with every program, argument, address and place that it is given", () => {
    expect(told({ recipes: [entry] })).not.toBe(told({}));
    for (const name of Object.keys(RECIPES[entry.type].fields).filter((each) => reaching.test(each))) {
      const origin = { address: { origin: "download" }, path: { origin: "path" } }[name];
      const item = { ...entry, ...("origin" in RECIPES[entry.type].fields && origin), [name]: "marked" };
      expect(told({ recipes: [item] }), name).toContain("marked");
    }
  });
});

const call = { type: "function", call: "Marked" };
const line = { id: "a", type: "parameter", name: "AfterInstall", value: "Marked" };

test.each([
  [PROGRAMS, "[cmd.exe] /c Marked", { run: [{ target: "{cmd}", arguments: "/c Marked", moment: "uninstall" }] }],
  [PROGRAMS, "Marked", { shortcuts: [{ target: "{cmd}", arguments: "/c Marked" }] }],
  [PROGRAMS, "https://marked.example", { controls: [{ type: "link", url: "https://marked.example" }] }],
  [DOWNLOADS, "https://aka.ms/vs/17/release/vc_redist.x86.exe", { recipes: [{ type: "visualCpp" }] }],
  [DOWNLOADS, "said to be", { recipes: [{ type: "visualCpp", address: "https://marked.example/a.exe" }] }],
  [CODE, "Marked", { code: [{ text: "procedure Marked; begin end;" }] }],
  [CODE, "[Run]\nMarked", { scriptTexts: [{ section: "Run", text: "Marked" }] }],
  [CODE, "Marked", { variables: [{ name: "A", type: "expression", expression: "Marked()" }] }],
  [CODE, "Marked", { variables: [{ name: "A", sources: [{ id: "a", ...call }] }] }],
  [CODE, "Marked", { pages: [{ condition: { type: "any", of: [{ type: "all", of: [call] }] } }] }],
  [CODE, "Marked", { tasks: [{ rules: [{ id: "a", type: "tick", condition: call }] }] }],
  [CODE, "Marked", { controls: [{ caption: "{param:A|{code:Marked}}" }] }],
  [CODE, "Marked", { files: [{ afterInstall: "Marked" }] }],
  [CODE, "AfterInstall: Marked", { files: [{ moreParameters: [line] }] }],
  [CODE, "regserver", { files: [{ moreFlags: "regserver" }] }],
  [CODE, "Marked", { product: { spellings: [{ id: "a", type: "spelling", name: "A", written: "Marked" }] } }],
  [CODE, "Marked.isl", { languages: [{ name: "english", messagesFile: "Marked.isl" }] }],
  [CODE, "UninstallFilesDir={win}", { directives: [{ name: "UninstallFilesDir", value: "{win}" }] }],
  [CODE, "imported", { imported: { active: true } }],
  [SYSTEM, "administrator", { install: { scope: "machine" } }],
  [SYSTEM, "administrator", { directives: [{ name: "privilegesrequired", leftOut: true }] }],
  [SYSTEM, "Startup folder", { install: { folder: "{userstartup}\\A" } }],
  [SYSTEM, "..\\Marked", { files: [{ destination: "{app}\\..\\Marked" }] }],
  [SYSTEM, "{var:A}", { files: [{ destination: "{app}\\{var:A}" }] }],
  [SYSTEM, "Marked", { files: [{ origin: "beside", besidePath: "Marked" }] }],
  [SYSTEM, "signs in", { shortcuts: [{ location: "startup" }] }],
  [SYSTEM, "Startup\\Tool", { shortcuts: [{ subfolder: "Startup" }] }],
  [SYSTEM, "Marked", { ini: [{ file: "{win}\\win.ini", value: "Marked" }] }],
  [SYSTEM, "Marked", { registry: [{ root: "HKCU", key: "Software\\Run", data: "Marked" }] }],
  [REMOVALS, "Marked", { registry: [{ key: "Software\\Marked", onUninstall: "removeKey" }] }],
  [REMOVALS, "Marked", { deletions: [{ path: "{userdocs}\\Marked" }] }],
  [REMOVALS, "Marked", { recipes: [{ type: "removeProduct", name: "Marked" }] }],
])("%s tells of %j", (group, text, changes) => {
  expect(told(changes, group)).toContain(text);
});

test("no condition or configuration takes an effect off the list", () => {
  const conditions = [
    { type: "always", not: true },
    { type: "configuration", configuration: "other" },
  ];
  const changes = {
    configurations: [{ name: "Usual" }, { id: "other", name: "Other", architecture: "arm64" }],
    run: conditions.map((condition, index) => ({ target: `C:\\${index}.exe`, condition })),
    recipes: [{ type: "visualCpp" }],
  };
  expect(told(changes, PROGRAMS)).toMatch(/0\.exe.*Never.*1\.exe.*“Other”/s);
  expect(told(changes, DOWNLOADS)).toMatch(/vc_redist\.x86.*vc_redist\.arm64/s);
});

test("a certain value is written out, and any other is explained with all that it can be", () => {
  const changes = {
    variables: [
      { name: "Start", type: "text", value: "power" },
      { id: "rest", name: "Rest", type: "text", value: "harmless" },
      { name: "Late", switch: "L", value: "{var:Typed}", sources: [{ id: "a", type: "environment", name: "TOKEN" }] },
    ],
    controls: [{ type: "text", name: "Typed", value: "from the field" }],
    messages: [{ name: "Note", custom: true, text: "from the message" }],
    configurations: [{ name: "Other", values: [{ id: "a", type: "value", variable: "rest", value: "harmful" }] }],
    run: [{ target: "{var:start}shell.exe", arguments: "{var:Rest} {var:Late} {cm:Note}" }],
  };
  expect(told(changes, PROGRAMS)).toContain("powershell.exe {var:Rest} {var:Late} {cm:Note}");
  for (const part of ["harmless", "harmful", "/L", "TOKEN", "from the field", "from the message"]) {
    expect(told(changes, VALUES)).toContain(part);
  }
});

test("padding and marks of direction hide nothing", () => {
  const run = [{ target: "C:\\a\u202etxt.exe", arguments: `/a${" ".repeat(5000)}/b` }];
  expect(told({ run }, PROGRAMS)).toContain("C:\\a<U+202E>txt.exe /a /b");
});

test("variables that double each other, or go round in a circle, give a short list", () => {
  const variables = Array.from({ length: 100 }, (_, index) => ({
    name: `V${index}`,
    type: "text",
    value: index === 99 ? "end{var:V0}" : `{var:V${index + 1}}`.repeat(2),
  }));
  const text = told({ variables, run: [{ target: "{var:V0}" }] });
  expect(text).toContain("end");
  expect(text.length).toBeLessThan(20_000);
});
