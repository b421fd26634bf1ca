// Maps scripts without a preprocessor, line by line, so that tests need only the mapping and the compiler.
import { expect } from "vitest";
import type { SetupModel } from "@/compiler/model";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSpec, emitScript, encodeScript, parseSpec, type Spec } from "../..";
import { DIRECTIVE_SECTIONS, type ScriptSection, SECTION_ORDER } from "../../emit/statement";
import { FORMAT_VERSION } from "../../schema";
import { listingOf } from "../../testing";
import { importDirectives } from "../directives";
import type { MappedEntry, MappingContext, Parameter } from "../mapping";
import { importEntry } from ".";

export type Script = Partial<Record<ScriptSection, string[]>>;

const FILES: Record<string, string | Uint8Array> = {
  ...Object.fromEntries(
    ["app.exe", "bin/a.dll", "bin/b.txt", "bin/sub/c.dll", "bin/empty/", "font.ttf"].map((path) => [path, path]),
  ),
  "licence.txt": Uint8Array.of(0x4c, 0xe9, 0x0a),
  "side.bmp": "BM side",
  "Own.isl": "[LangOptions]\nLanguageName=Own\nLanguageID=$0804\n[Messages]\nButtonOK=Fine",
};

export const PAYLOAD = listingOf(...Object.keys(FILES));

export const SETUP = ["AppName=Demo", "AppVersion=1", "DefaultDirName={autopf}\\Demo"];

const CODE = `function Wanted: Boolean; begin Result := True; end;
function Has(Name: String; Count: Integer): Boolean; begin Result := Count > Length(Name); end;
function Where(Param: String): String; begin Result := Param; end;
procedure Prepare; begin end;
procedure Note(Text: String); begin Log(Text); end;`;

const VARIABLES = [{ id: "exe", name: "Exe", type: "text", value: "app.exe" }];

function parameter(name: string, value: string): Parameter {
  const filled = value.replaceAll("{var:Exe}", "app.exe");
  return {
    name,
    value,
    filled,
    ...(name.endsWith("File") && filled in FILES && !filled.endsWith(".isl") && { file: filled }),
  };
}

function parametersOf(line: string): Parameter[] {
  const pairs = [...line.matchAll(/(\w+): (?:"((?:[^"]|"")*)"|([^;]*))/g)];
  return pairs.map(([, name = "", quoted, bare = ""]) => {
    const value = quoted?.replaceAll('""', '"') ?? bare;
    return parameter(name, name === "Source" && !/\bexternal\b/.test(line) ? value.replaceAll("\\", "/") : value);
  });
}

/** The project, and the lines that did not become items. */
export function mapScript(script: Script): { spec: Spec; refused: string[] } {
  const imported = { active: true };
  const blank = parseSpec({
    formatVersion: FORMAT_VERSION,
    imported,
    variables: VARIABLES,
    code: [{ id: "code", text: CODE }],
  });
  let count = 0;
  const context: MappingContext = {
    spec: blank,
    payload: PAYLOAD,
    newId: (list) => `${list}-${++count}`,
    takeAsset: (file) => file,
  };
  const refused: string[] = [];
  function add({ list, entry }: MappedEntry): void {
    context.spec = parseSpec({
      ...context.spec,
      [list]: [...context.spec[list], { id: context.newId(list), ...entry }],
    });
  }
  for (const section of SECTION_ORDER) {
    const lines = { Setup: SETUP, ...script }[section] ?? [];
    if ((DIRECTIVE_SECTIONS as readonly string[]).includes(section)) {
      const pairs = lines.map((line) => parameter(line.slice(0, line.indexOf("=")), line.slice(line.indexOf("=") + 1)));
      const { sections, entries } = importDirectives(section, pairs, context);
      context.spec = parseSpec({ ...context.spec, ...sections });
      entries.forEach(add);
      continue;
    }
    for (const line of lines) {
      const mapped = importEntry(section, parametersOf(line), context);
      if (mapped) add(mapped);
      else refused.push(line);
    }
  }
  return { spec: context.spec, refused };
}

type Compiled = { model?: object; errors: string[] };

function compiled(text: string | Uint8Array): Compiled {
  const files = Object.entries(FILES).flatMap(([path, content]) =>
    ["files", "assets"].map((folder) => [`${folder}/${path}`, content]),
  );
  const { model, diagnostics } = compileText(text, Object.fromEntries(files));
  const errors = diagnostics.flatMap(({ severity, message }) => (severity === "error" ? message : []));
  return { model: model && withoutPlaces(model), errors };
}

function withoutPlaces({ settings, header, storedFiles, ...model }: SetupModel): object {
  const kept = (values: object): object =>
    Object.fromEntries(Object.entries(values).filter(([name]) => !name.endsWith("File")));
  return {
    ...model,
    settings: kept(settings),
    header: kept(header),
    storedFiles: storedFiles.map((file) => ({ ...file, span: 0 })),
  };
}

export function compiledScript(script: Script): Compiled {
  const sections = Object.entries({ Setup: SETUP, ...script }).map(([name, lines]) => `[${name}]\n${lines.join("\n")}`);
  const text = `[Setup]\nSourceDir=files\n${sections.join("\n")}\n[Code]\n${CODE}`;
  return compiled(text.replaceAll("{var:Exe}", "app.exe"));
}

export function compiledSpec(spec: Spec): Compiled {
  return compiled(encodeScript(emitScript(spec, PAYLOAD)));
}

export function problemsIn(spec: Spec): ReturnType<typeof checkSpec> {
  return checkSpec(spec, { payload: PAYLOAD, assets: Object.keys(FILES) });
}

/** Every line must become an item, and the project must pass its checks and compile to what the script does. */
export function roundTrip(script: Script, original = compiledScript(script)): Spec {
  const { spec, refused } = mapScript(script);
  expect(original.errors).toEqual([]);
  expect(refused).toEqual([]);
  expect(problemsIn(spec).filter(({ severity }) => severity === "error")).toEqual([]);
  expect(compiledSpec(spec)).toEqual(original);
  return spec;
}
