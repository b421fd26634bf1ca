import fc from "fast-check";
import { expect, test } from "vitest";
import { ARCHITECTURES, CONSTANT_FORMS, CONSTANTS, REGISTRY_CONSTANTS } from "@/compiler/engine/constants";
import { LANGUAGE_DIRECTIVES, SETUP_DIRECTIVES } from "@/compiler/engine/directives";
import * as SECTIONS from "@/compiler/engine/entry-sections";
import { compileText } from "@/compiler/testing/compile-text";
import { checkSuite } from "../support/check-suite";
import { readRecords } from "../support/records";
import { cases } from "./cases";

checkSuite(import.meta.dirname, cases);

const records = readRecords(import.meta.dirname);
const built = cases.filter(({ name }) => records[name]?.digest);

test("the official compiler refuses exactly the cases that are meant to be refused", () => {
  expect(built.map(({ name }) => name)).toEqual(cases.map(({ name }) => name).filter((name) => !/^refuses/.test(name)));
});

test("every name in the compiler's tables is in a case that builds", () => {
  const text = built.map(({ script }) => script).join("\n");
  const parts = text.split(/^(?=\[)/m);
  const lacking = (section, names, pattern) => {
    const lines = parts.filter((part) => part.startsWith(`[${section}]`)).join("");
    return names.filter((name) => !new RegExp(pattern(name), "m").test(lines)).map((name) => `${section} ${name}`);
  };
  const constants = [...CONSTANTS, ...REGISTRY_CONSTANTS.keys()].map((name) => `{${name}}`);
  expect([
    ...lacking("Setup", Object.keys(SETUP_DIRECTIVES), (name) => `^${name}=`),
    ...lacking("Setup", ARCHITECTURES, (name) => `^Architectures.*\\b${name}\\b`),
    ...lacking("LangOptions", Object.keys(LANGUAGE_DIRECTIVES), (name) => `\\b${name}=`),
    ...Object.values(SECTIONS)
      .filter((table) => "parameters" in table)
      .flatMap(({ name: section, parameters, flags }) => [
        ...lacking(section, Object.keys(parameters), (name) => `\\b${name}: `),
        ...lacking(section, flags, (flag) => `Flags: [\\w ]*\\b${flag}\\b`),
      ]),
    ...[...constants, ...CONSTANT_FORMS.map(({ prefix }) => `{${prefix}`)].filter((name) => !text.includes(name)),
  ]).toEqual(["Setup SignedUninstaller", "Setup SignTool", "Setup MessagesFile"]); // These are among the refusals.
});

test("a mutated case gives a model or an error, and every span lies in its file", () => {
  const pieces = [..."\"{}|,;:=[]\\\n\t%('.*$-", " \\\n", "{{", "{cm:", "{code:", " not ", "99999999999", "é", ""];
  const edit = fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...pieces));
  const seeds = built.filter(({ name }) => !name.includes("bundled"));
  fc.assert(
    fc.property(fc.constantFrom(...seeds), fc.array(edit, { minLength: 1, maxLength: 20 }), (seed, edits) => {
      const mutated = edits.reduce((text, [place, cut, put]) => {
        const at = place % text.length;
        return text.slice(0, at) + put + text.slice(at + cut);
      }, seed.script);
      const { model, diagnostics, sources } = compileText(mutated, seed.files);
      expect(model === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
      const astray = diagnostics.filter(
        ({ span: { file, start, end } }) => !(start >= 0 && start <= end && end <= sources.get(file).length),
      );
      expect(astray).toEqual([]);
    }),
    { seed: 1, numRuns: 400 },
  );
}, 60_000);
