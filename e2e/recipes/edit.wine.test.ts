import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { digestFolder, writeFolder } from "../support/folders";
import { buildSpec } from "../support/spec-installer";
import { openWine } from "../support/wine";
import { EDITS, encode, FAILURES, VALUE } from "./edit-cases";

const wine = await openWine();
afterAll(() => wine.close());

const APP = "C:\\Tool";
const THEIRS = "C:\\Théirs 工";
const TYPES = { json: "editJson", xml: "editXml", ini: "editIni", txt: "editText" };
const given = (name) => ({ type: "switch", name });

function recipe(file, changes, more = {}) {
  const rows = changes.map((change, index) => ({ id: `row${index}`, ...change }));
  return { type: TYPES[file.split(".").at(-1)], file: file.replaceAll("/", "\\"), changes: rows, ...more };
}

function recipesOf(cases, folder, condition) {
  return Object.entries(cases).map(([name, { changes, ifNoFile }]) =>
    recipe(`${folder}\\${name}`, changes, { condition, ...(ifNoFile && { ifNoFile }) }),
  );
}

function lay(cases, folder) {
  const files = Object.entries(cases).filter(([, { before }]) => before);
  const bytes = files.map(([name, { before, encoding }]) => [name, encode(before, encoding)]);
  return digestFolder(writeFolder(wine.hostPath(folder), Object.fromEntries(bytes)));
}

const pathOf = (name) => wine.hostPath(`${THEIRS}\\${name.replaceAll("/", "\\")}`);
const textOf = (name) =>
  iconv.decode(readFileSync(pathOf(name)), (EDITS[name].encoding ?? "utf8").replace("+mark", ""));
const read = (file) => readFileSync(wine.hostPath(file), "utf8");
const setA = [{ type: "set", path: "a", value: "{var:Value}" }];

const setup = await buildSpec(
  wine.scratch,
  specWith({
    product: { architecture: "x64" },
    install: { scope: "ask", folder: APP },
    components: ["main", "help", "extra"].map((name) => ({ name, label: `The "${name}", 工` })),
    variables: [
      { name: "Value", sources: [{ id: "given", type: "environment", name: "VALUE" }] },
      { name: "Fixed", value: "it's]/工" },
    ],
    code: [{ text: readFileSync(new URL("edit-probe.pas", import.meta.url), "utf8") }],
    recipes: [
      ...recipesOf(EDITS, THEIRS, given("Edit")),
      ...recipesOf(FAILURES, "C:\\bad", given("Bad")),
      recipe("{%NO_FOLDER}\\rootless.json", setA, { condition: given("Bad") }),
      recipe("{%NO_FOLDER}\\rootless.json", setA, { condition: given("Edit"), ifNoFile: "skip" }),
      recipe("{app}\\own.txt", [{ type: "replace", marker: "@V@", value: "{var:Value}" }]),
      recipe("{app}\\all.json", setA, { onUninstall: "deleteFile" }),
      recipe("C:\\later.json", setA, { onUninstall: "deleteFile", condition: given("Earlier") }),
      recipe("C:\\later.json", setA, { onUninstall: "leave", condition: given("Later") }),
      recipe("{app}\\none.json", setA, { ifNoFile: "skip" }),
      recipe("{app}\\wide.ini", [{ type: "set", section: "S", key: "K", value: "工" }], { encoding: "utf16" }),
      recipe("{sys}\\native.json", setA, { condition: given("Native"), onUninstall: "leave" }),
      { type: "recordChoices" },
      { type: "recordChoices", file: "{app}\\about\\texts.txt", by: "text" },
    ],
  }),
  { "files/own.txt": "@V@\r\n@V@" },
);

const install = (args, value = VALUE) => wine.install(setup, args, { env: { VALUE: value, LINES: "a\n[T]" } });

test("files change in nothing but their values, alike on each run, and uninstalling restores every byte", async () => {
  const original = lay(EDITS, THEIRS);
  for (const [version, components] of Object.entries({ "/Earlier": "main,extra", "/Later": "help" })) {
    const { exitCode, log } = await install(["/CURRENTUSER", "/Edit", version, `/COMPONENTS=${components}`]);
    expect([exitCode, log.match(/Failed: .*/g)]).toEqual([0, null]);
    for (const [name, { after, encoding }] of Object.entries(EDITS)) {
      expect.soft(textOf(name)).toBe(after);
      expect.soft(readFileSync(pathOf(name)).equals(encode(after, encoding)), name).toBe(true);
    }
    expect(read(`${APP}\\own.txt`)).toBe(`${VALUE}\r\n${VALUE}`);
    expect(read(`${APP}\\components.txt`)).toBe(`${components.replace(",", "\r\n")}\r\n`);
    expect(log + read(`${APP}\\unins000.undo`)).not.toContain("😀é");
  }
  expect(read(`${APP}\\about\\texts.txt`)).toBe('The "help", 工\r\n');
  expect(readFileSync(wine.hostPath(`${APP}\\wide.ini`))).toEqual(encode("[S]\r\nK=工\r\n", "utf16le+mark"));
  expect(existsSync(wine.hostPath(`${APP}\\none.json`))).toBe(false);

  writeFileSync(wine.hostPath(`${APP}\\all.json`), '{"added": 1}');
  expect(await wine.uninstall(APP)).toMatchObject({ exitCode: 0 });
  expect(digestFolder(wine.hostPath(THEIRS))).toEqual(original);
  expect(existsSync(wine.hostPath(APP))).toBe(false);
  // The later version said to leave it.
  expect(JSON.parse(read("C:\\later.json"))).toEqual({ a: VALUE });
});

test("after new values and others' changes, an upgrade without the recipes takes back only its own", async () => {
  writeFileSync(wine.hostPath("C:\\windows\\system32\\native.json"), "{}");
  expect(await install(["/ALLUSERS", "/Edit"], "first")).toMatchObject({ exitCode: 0 });
  expect(await install(["/ALLUSERS", "/Edit", "/Native"])).toMatchObject({ exitCode: 0 });
  expect(textOf("app.xml")).toBe(EDITS["app.xml"].after);
  for (const [name, { encoding = "utf8" }] of Object.entries(EDITS)) {
    appendFileSync(pathOf(name), encode("\n", encoding.replace("+mark", "")));
  }
  writeFileSync(pathOf("ansi.json"), '{"A":"","a":"changed"}');
  writeFileSync(pathOf("new/deep/made.json"), JSON.stringify({ a: { b: VALUE }, theirs: 1 }));

  expect(await install(["/ALLUSERS"])).toMatchObject({ exitCode: 0 });
  expect.soft(textOf("ansi.json")).toBe('{"A":2,"a":"changed"}');
  expect.soft(textOf("new/deep/made.json")).toBe('{"theirs":1}');
  expect.soft(textOf("comments.json")).toMatch(/"port": 1,\s+"keep": "x", \/\/ last\s+"old": \[1, 2\]\s+}/);
  for (const name of ["latin.xml", "ansi.ini"]) expect.soft(textOf(name)).toBe(`${EDITS[name].before}\n`);
  // What was removed comes back last in its parent.
  const sorted = (text) => text.trim().split(/\r?\n/).sort();
  for (const name of ["lists.json", "theirs.ini"])
    expect.soft(sorted(textOf(name))).toEqual(sorted(EDITS[name].before));
  expect.soft(sorted(textOf("app.xml"))).toEqual(sorted(EDITS["app.xml"].before.replace("<u/>", "<u></u>")));
  expect(existsSync(pathOf("new/made.xml"))).toBe(false);
  expect(JSON.parse(read("C:\\windows\\system32\\native.json"))).toEqual({ a: VALUE });
});

test("each failure has its message and leaves its file as it was", async () => {
  const original = lay(FAILURES, "C:\\bad");
  const { exitCode, log } = await install(["/ALLUSERS", "/Bad"]);
  expect(exitCode).toBe(20);
  expect(log.match(/Failed: .*/g)).toEqual([
    ...Object.values(FAILURES).map(({ says }) => expect.stringMatching(says)),
    expect.stringMatching(/did not change "\\rootless.json", as it does not know which folder/),
  ]);
  expect(digestFolder(wine.hostPath("C:\\bad"))).toEqual(original);
});

const letters = (...all) => fc.string({ unit: fc.constantFrom(...all), minLength: 1, maxLength: 8 });
const awkward = letters(..."ab \"'\\/~<&>]=\n\t工＂😀é", "//", "]]>", "&amp;");
const { json, xml } = fc.letrec((tie) => ({
  json: fc.dictionary(awkward, tie("value"), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(null, true, -1.5e-30, 0),
    awkward,
    tie("json"),
    fc.array(tie("value"), { maxLength: 2 }),
  ),
  xml: fc.array(tie("node"), { maxLength: 4 }).map((nodes) => nodes.join("")),
  node: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("<a/>", "<b x='>'\n/>", "\n  ", "é&lt;&#x5DE5;", "<!-- <a> -->", "<![CDATA[<b>&]]>", "<?p <b>?>"),
    fc
      .tuple(fc.constantFrom("a", "b", "工"), tie("xml"))
      .map(([name, inner]) => `<${name} y = "'/">${inner}</${name} >`),
  ),
}));

function parses(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test("on random files, Setup agrees with JSON.parse and with MSXML", async () => {
  const cases = fc.sample(fc.tuple(json, xml, awkward, fc.nat()), { seed: 7, numRuns: 40 });
  const [files, expected] = [{}, {}];
  for (const [index, [data, nodes, value, chance]] of cases.entries()) {
    const text = JSON.stringify(data, null, ["", "  ", "\t"][index % 3]);
    const names = Object.keys(data);
    const name = index % 4 === 0 ? value : names[chance % names.length];
    const [place, removes] = [name.replaceAll("~", "~0").replaceAll("/", "~1"), index % 4 === 1];
    const without = (whole, at) => [...whole].toSpliced(at % [...whole].length, 1).join("");
    expected[`${index}.json`] = JSON.parse(JSON.stringify({ ...data, [name]: removes ? undefined : value }));
    Object.assign(files, {
      [`${index}.plan`]: JSON.stringify({ place, removes, value }),
      [`${index}.json`]: text,
      [`${index}.xml`]: `<r>${nodes}</r>`,
      [`cut${index}.json`]: without(text, chance),
      [`cut${index}.xml`]: without(`<r>${nodes}</r>`, chance),
    });
  }
  writeFolder(wine.hostPath("C:\\many"), files);
  const { log } = await install(["/ALLUSERS", "/Many"]);

  expect(readdirSync(wine.hostPath("C:\\many")).sort()).toEqual(Object.keys(files).sort());
  for (const [index, [, , value]] of cases.entries()) {
    expect.soft(JSON.parse(read(`C:\\many\\${index}.json`))).toEqual(expected[`${index}.json`]);
    const [, seen = "null"] = new RegExp(`MSXML reads \\S+\\\\${index}\\.xml (.*)`).exec(log) ?? [];
    expect.soft(JSON.parse(seen), files[`${index}.xml`]).toEqual([value, value, 0]);
    const isRefused = (name) => log.includes(`${name} is not valid`);
    const [cutJson, cutXml] = [`cut${index}.json`, `cut${index}.xml`];
    expect.soft(isRefused(cutJson), files[cutJson]).toBe(!parses(files[cutJson]));
    expect.soft(isRefused(cutXml), files[cutXml]).toBe(log.includes(`MSXML refuses C:\\many\\${cutXml}`));
  }
});
