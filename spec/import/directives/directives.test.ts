import fc from "fast-check";
import { expect, test } from "vitest";
import { SETUP_DIRECTIVES } from "@/compiler/engine/directives";
import { emitScript } from "../..";
import { applyEdits } from "../../edits";
import { cellEdits } from "../../languages/text-edits";
import { cellOf, textRows } from "../../languages/text-rows";
import { standardPageOf } from "../../wizard/standard-pages";
import { compiledScript, compiledSpec, mapScript, PAYLOAD, roundTrip, SETUP } from "../entries/testing";
import { importDirectives } from ".";

test("directives go to the fields that mean the same, and the rest to More settings", () => {
  const spec = roundTrip({
    Setup: [
      ...["AppId={{8F1C6A52-0D3B}}", "appname=Demo {var:Exe}", "AppVersion=1.0 beta", "DefaultDirName={sd}\\"],
      ...["ArchitecturesAllowed=x64", "ArchitecturesInstallIn64BitMode=x64", "PrivilegesRequired=lowest"],
      ...["WizardStyle=modern", "DisableReadyPage=True", "DisableProgramGroupPage=yes", "DefaultGroupName=Acme"],
      ...["LicenseFile=licence.txt", "WizardImageFile=side.bmp", "ChangesAssociations=yes", "ShowLanguageDialog=auto"],
      ...["AppPublisher={code:Where}", "appmutex=Demo", "VersionInfoDescription="],
    ],
  });
  expect(spec).toMatchObject({
    product: { appId: "{8F1C6A52-0D3B}}", name: "Demo {var:Exe}", publisher: "", architecture: "x64" },
    install: { scope: "user", folder: "{sd}\\", refresh: "custom" },
    wizard: { style: "modern" },
    branding: { sideImage: "side.bmp" },
    languageChoice: { ask: "auto" },
    directives: [{ name: "AppPublisher" }, { name: "AppMutex", value: "Demo" }, { name: "VersionInfoDescription" }],
  });
  expect(standardPageOf(spec, "ready").shown).toBe(false);
  expect(standardPageOf(spec, "startMenu")).toMatchObject({ shown: false, group: "Acme" });
  expect(standardPageOf(spec, "license")).toMatchObject({ shown: true, document: "licence.txt" });
  expect(emitScript(spec, PAYLOAD).assets.map(({ statement }) => statement.form.format)).toEqual([
    "original",
    "original",
  ]);
});

test("a [Setup] of which all stays script text prints no directive", () => {
  const { text } = emitScript(mapScript({ Setup: [] }).spec, PAYLOAD);
  expect(text.match(/^\w+=.*/gm)).toEqual(["SourceDir=files"]);
});

test("comments stay above their directives", () => {
  const { spec } = mapScript({ Setup: [] });
  const pairs = ["AppId", "AppMutex"].map((name) => ({ name, value: "x", filled: "x", comment: `On ${name} \\` }));
  const { sections, entries } = importDirectives("Setup", pairs, { spec, payload: PAYLOAD });
  const directives = entries.filter(({ list }) => list === "directives").map(({ entry }) => ({ id: "a", ...entry }));
  const { text } = emitScript({ ...spec, product: { ...spec.product, ...sections.product }, directives }, PAYLOAD);
  for (const { name } of pairs) expect(text).toContain(`; On ${name} \\ ;\r\n${name}=x`);
});

test("random directives compile to the same", () => {
  const written = Object.entries(SETUP_DIRECTIVES).flatMap(([name, { kind, holds }]) => {
    const samples =
      holds === "architectures"
        ? ["x64compatible", "X64", "arm64 x86os"]
        : [...(kind.choices ?? []), "1", "no", "{{a}", "{var:Exe}", "{code:Where}", ""];
    const values = samples.filter((value) => kind.parse(value) !== undefined);
    const isTried =
      values.length > 0 && !/File$|^(SourceDir|AppName|AppVersion|DefaultDirName|Sign|Encrypt|Disk)/.test(name);
    return isTried ? [fc.constantFrom(...values).map((value) => `${name}=${value}`)] : [];
  });
  const lines = fc.subarray(written, { minLength: 10, maxLength: 25 }).chain((some) => fc.tuple(...some));
  fc.assert(
    fc.property(lines, (more) => {
      const script = { Setup: [...SETUP, ...more] };
      const original = compiledScript(script);
      fc.pre(original.errors.length === 0);
      roundTrip(script, original);
    }),
    { seed: 641, numRuns: Number(process.env.MAP_RUNS ?? 60) },
  );
});

const WORDED = {
  Languages: [
    "Name: en; MessagesFile: compiler:Default.isl",
    "Name: de; MessagesFile: compiler:Languages\\German.isl",
    "Name: own; MessagesFile: Own.isl",
  ],
  LangOptions: ["DialogFontSize=9", "de.DialogFontName=Arial"],
  Messages: ["de.ButtonOK=Gut", "buttonok=Good", "own.ButtonNo=Nay", "BeveledLabel=", "Gone=From version 4"],
  CustomMessages: [
    "de.Hello=Hallo%n100%%n {var:Exe} ",
    "en.Hello=Hello",
    "Empty=",
    "Twice=1",
    "Twice=2",
    "LaunchProgram=Go",
  ],
};

test("messages and language options compile to the same", () => {
  expect(roundTrip(WORDED).messages).toContainEqual(
    expect.objectContaining({ name: "Hello", language: "german", custom: true, text: "Hallo\n100%%n {var:Exe} " }),
  );
});

test("the translation grid shows custom messages, and what is typed there reaches the installer", () => {
  const { spec } = mapScript(WORDED);
  const row = textRows({ spec, payload: PAYLOAD, assets: [] }).get("engine/Hello");
  expect(row).toMatchObject({ place: "Custom messages", original: "Hello" });
  expect(cellOf(spec, row, "own").state).toBe("gap");
  const edits = [...cellEdits(spec, row, "own", "Hi"), ...cellEdits(spec, row, "german", "Servus")];
  const { customMessages } = compiledSpec(applyEdits(spec, edits)).model.tables;
  expect(customMessages.filter(({ name }) => name === "Hello")).toMatchObject([
    { language: 1, value: "Servus" },
    { language: 0, value: "Hello" },
    { language: 2, value: "Hi" },
  ]);
});
