import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "@/compiler/compile";
import { MESSAGE_IDS } from "@/compiler/engine/message-ids";
import { createTreeHost, memoryFile, withEngine } from "@/compiler/host/tree-host";
import { emitScript, encodeScript } from "@/spec";
import { ENGINE_LANGUAGES } from "@/spec/languages/engine-languages";
import { MESSAGE_NAMES } from "@/spec/languages/message-names";
import { listingOf, specWith } from "@/spec/testing";
import { literal } from "@/spec/text/template";
import { createEngineHost } from "../build/engine-host";

const engine = createEngineHost();

function modelOf(changes, warnings = []) {
  const script = encodeScript(emitScript(specWith(changes), listingOf("tool.exe")));
  const host = withEngine(createTreeHost([memoryFile("setup.iss", script), memoryFile("files/tool.exe", "x")]), engine);
  const { model, diagnostics } = compile({ host, script: "setup.iss" });
  expect(diagnostics.map(({ message }) => message)).toEqual(warnings);
  return model;
}

const PIECES = [
  '"',
  "'",
  "{",
  "}",
  "{#",
  "{var:X}",
  ";",
  "%",
  "%1",
  "%n",
  "&",
  "\\",
  " \\",
  " ",
  "\n",
  "=",
  "n",
  "1",
  "工",
  "😀",
];
const awkward = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(""));

test("awkward text arrives unchanged in each language", () => {
  const property = fc.property(awkward, awkward, awkward, (original, translated, reworded) => {
    const { languages, tables } = modelOf({
      languages: [{ name: "english" }, { name: "russian" }],
      tasks: [{ label: literal(original) }],
      translations: [{ of: "tasks/tasks0/label", language: "russian", text: literal(translated) }],
      messages: [{ name: "ButtonOK", language: "russian", text: reworded }],
    });
    const lines = tables.customMessages.filter(({ name }) => name.startsWith("TasksLabel"));
    expect(lines.map(({ value }) => value.replace(/([%&])\1|\r/g, "$1"))).toEqual([original, translated]);
    const [english, russian] = languages.map(({ messages }) => messages[MESSAGE_IDS.indexOf("ButtonOK")]);
    expect([english, russian]).toEqual(["OK", reworded.replace(/%n|\n/g, "\r\n")]);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("all languages build together, and every message can be reused", () => {
  const { languages } = modelOf(
    {
      languages: ENGINE_LANGUAGES.map(({ name }) => ({ name })),
      tasks: [{ label: MESSAGE_NAMES.map((name) => `{msg:${name}}`).join(" ") }],
    },
    [expect.stringContaining('"icelandic" shows English in place of')],
  );
  expect(languages).toHaveLength(30);
});
