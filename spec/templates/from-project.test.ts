import { expect, test } from "vitest";
import { newAppId } from "../app-id";
import { EVERY_KIND } from "../emit/testing/every-kind";
import { specWith } from "../testing";
import { parseTemplate } from "./document";
import { NAME_QUESTION, toTemplate } from "./from-project";
import { markLasting, withLasting } from "./lasting-files";
import { answersFault, instantiate } from "./questions";
import { withoutSecrets } from "./secrets";

const SECRET = "hunter2x";
const DETAILS = { name: "Starter", description: "", tags: [], questions: [NAME_QUESTION] };
const NOTHING = { assets: [], files: [] };
const fixed = (name, value) => ({ id: name, name, type: "text", value });

test.each(
  Object.entries({
    "the Password directive": { directives: [{ name: " password", value: SECRET }] },
    "a signing command": { directives: [{ name: "SignTool", value: `sign /p ${SECRET} $f` }] },
    "the password recipe": { recipes: [{ type: "passwordFirst", password: SECRET }] },
    "a service account": { recipes: [{ type: "service", account: "named", password: SECRET }] },
    "a password field's default": { controls: [{ type: "password", name: "Pin", value: SECRET }] },
    "a variable marked secret": { variables: [{ name: "Pin", secret: true, value: SECRET }] },
    "a variable named like one": { variables: [fixed("ApiKey", SECRET)] },
    "variables that a password comes from": {
      directives: [{ name: "Password", value: "{var:First}" }],
      variables: [fixed("First", "{var:Second}"), fixed("Second", SECRET)],
    },
    "a configuration's value": {
      variables: [fixed("DbPassword", "")],
      configurations: [{ values: [{ id: "row", type: "value", variable: "DbPassword", value: SECRET }] }],
    },
    "an address": { recipes: [{ type: "downloadFile", address: `https://me:${SECRET}@example.com/a.zip` }] },
    "a command line": { run: [{ arguments: `/quiet /DbPassword="${SECRET}" /x` }] },
    "a connection string": { registry: [{ name: "Db", data: `Server=a;Pwd=${SECRET};` }] },
    "an INI value": { ini: [{ key: "Password", value: SECRET }] },
    "script text": { scriptTexts: [{ text: `[Setup]\n  Password = ${SECRET}\n` }] },
    "a definition that script text uses": {
      scriptTexts: [{ text: `#define Open "${SECRET}"\n[Setup]\nPassword={#Open}` }],
    },
    "a Pascal constant": { code: [{ text: `const AdminPassword = '${SECRET}';` }] },
    "a pasted key": {
      code: [{ text: `{ -----BEGIN RSA PRIVATE KEY-----\n${SECRET}\n-----END RSA PRIVATE KEY----- }` }],
    },
    "copies of one": {
      directives: [{ name: "Password", value: SECRET, comment: `It is ${SECRET}.` }],
      code: [{ text: `begin if Given = '${SECRET}' then Exit; end;` }],
    },
  }),
)("a secret does not travel in %s", (_where, changes) => {
  const project = specWith(changes);
  expect(JSON.stringify(project)).toContain(SECRET);
  expect(JSON.stringify(toTemplate(project, DETAILS, NOTHING))).not.toContain(SECRET);
  const { emptied, trimmed } = withoutSecrets(project);
  expect([...emptied, ...trimmed]).not.toEqual([]);
});

test("what only leads to a secret, or only looks like one, stays", () => {
  const spec = specWith({
    controls: [{ type: "password", name: "Pin" }],
    recipes: [{ type: "service", account: "named", password: "{var:Pin}" }],
    run: [{ arguments: "/password={var:Pin}" }],
    registry: [
      { name: "PasswordLength", data: "12" },
      { name: "PublicKeyToken", data: "b77a5c56" },
    ],
    code: [{ text: "begin if Password=Expected then Run('/password=' + Password); end;" }],
  });
  expect(withoutSecrets(spec)).toEqual({ spec, emptied: [], trimmed: [] });
});

test("whoever uses the template is asked for what was taken out", () => {
  const template = toTemplate(specWith({ recipes: [{ type: "passwordFirst", password: SECRET }] }), DETAILS, NOTHING);
  expect(template.questions.map(({ label }) => label)).toEqual(["Product name", "Ask for a password first: Password"]);
  expect(answersFault(template, [" "])).toBe('"Product name" needs an answer.');
  expect(answersFault(template, ["Mine", 7])).toContain("Ask for a password first");
  expect(instantiate(template, ["Mine", "new"], newAppId())).toMatchObject({
    product: { name: "Mine" },
    recipes: [{ password: "new" }],
  });
});

test("the App ID is new, also where the design repeats or overrides it", () => {
  const [own, overriding] = ["8F1C6A52-0D3B-4E7A-9C41-5B2D7E9F0A13", "11111111-2222-4333-8444-555555555555"];
  const project = specWith({
    directives: [
      { name: "AppId", value: `{{${overriding}}` },
      { name: "AppMutex", value: own.toLowerCase() },
    ],
    scriptTexts: [{ section: "Setup", text: "AppId=Fixed\nAppComments=kept" }],
    code: [{ text: `const Key = '{${overriding}}_is1';` }],
  });
  const template = toTemplate(project, DETAILS, NOTHING);
  expect(JSON.stringify(template)).not.toMatch(new RegExp(`${own}|${overriding}`, "i"));
  const appId = newAppId();
  expect(instantiate(template, [], appId)).toMatchObject({
    product: { appId },
    directives: [{ name: "AppMutex", value: appId.slice(1, -1) }],
    scriptTexts: [{ text: "AppComments=kept" }],
    code: [{ text: `const Key = '${appId}_is1';` }],
  });
});

test("every kind of entry survives being published and read back", () => {
  const template = toTemplate(EVERY_KIND, DETAILS, NOTHING);
  expect(parseTemplate(JSON.parse(JSON.stringify(template)))).toEqual(template);
  expect(template.spec.recipes.map(({ type }) => type)).toEqual(EVERY_KIND.recipes.map(({ type }) => type));
  expect(template.spec.registry).toHaveLength(EVERY_KIND.registry.length);
});

test("a question for the App ID, or for no field, is refused", () => {
  const template = toTemplate(specWith(), DETAILS, NOTHING);
  for (const name of ["appId", "constructor"]) {
    const questions = [{ label: "Which?", field: { section: "product", name } }];
    expect(() => parseTemplate({ ...template, questions })).toThrow('The question "Which?"');
  }
});

test("a template's files outlast a release, unless it replaces them or they were a stand-in program", () => {
  const file = (path) => ({ path, size: 1, sha256: "0".repeat(64), modified: 0 });
  const after = (spec, brought, released) => {
    const previous = { files: markLasting(spec, brought.map(file)), emptyFolders: [] };
    return withLasting({ files: released.map(file), emptyFolders: [] }, previous).manifest.files.map(
      ({ path }) => path,
    );
  };
  const bare = specWith({ product: { mainProgram: "" } });
  expect(after(bare, ["help.dll", "Notes.txt", "lib", "doc/a"], ["app.exe", "notes.txt", "lib/a", "doc"])).toEqual([
    "app.exe",
    "doc",
    "help.dll",
    "lib/a",
    "notes.txt",
  ]);
  const withProgram = specWith({ files: [{}, { source: "extras" }] });
  expect(after(withProgram, ["tool.exe", "tool.dll", "extras/a"], ["app.exe"])).toEqual(["app.exe", "extras/a"]);
});
