import fc from "fast-check";
import { expect, test } from "vitest";
import { built, compiled, importedExactly, SCRIPT, SETUP, scriptOf, tryImport } from "./testing";

const FILES = { "bin/a.txt": "a", "bin/sub/b.txt": "b", "installer/part.iss": "[Dirs]\nName: {app}\\part{#A}\n" };
const HEAD = `#define A "a"\n#define N 1\n#define I\n${SETUP}`;

const value = fc.constantFrom(
  "x",
  "{#A}",
  "{#A}{#N}",
  "{#N + 1}",
  "{#UpperCase(A)}",
  "{{y}",
  "{#SetupSetting('AppName')}",
);
const LINES = {
  Dirs: (text) => `Name: "{app}\\${text}"`,
  Files: (text) => `Source: ..\\bin\\*; DestDir: "{app}\\${text}"; Flags: recursesubdirs`,
  Registry: (text) => `Root: HKLM; Subkey: Software\\Demo; ValueType: string; ValueData: "${text}"`,
  Run: (text) => `Filename: {app}\\a.exe; \\\n  Parameters: "${text}"`,
  CustomMessages: (text) => `Text=${text}`,
};

const section = fc.constantFrom(...Object.keys(LINES)).chain((name) => {
  const line = value.map(LINES[name]);
  const opening = fc.constantFrom(
    "#ifdef Pro",
    "#ifndef Pro",
    '#if A == "a"',
    "#if N > 1",
    "#if N == 1 && defined(Pro)",
  );
  const piece = fc.oneof(
    { arbitrary: line, weight: 4 },
    fc.constantFrom("", "; NOTE", '#define A "b"', "#define N N + 1", `#include "part.iss"\n[${name}]`),
    fc.tuple(opening, line, line).map(([test, a, b]) => `${test}\n${a}\n#else\n; NOTE\n${b}\n#endif`),
    fc.tuple(opening, value).map(([test, text]) => `${test}\n[Dirs]\n${LINES.Dirs(text)}\n[${name}]\n#endif`),
    line.map((text) => `#sub Twice\n${text}\n#endsub\n#for {I = 0; I < 2; I++} Twice`),
  );
  return fc.array(piece, { maxLength: 5 }).map((pieces) => [`[${name}]`, ...pieces].join("\n"));
});

const script = fc.array(section, { maxLength: 4 }).map((sections) => {
  let count = 0;
  const numbered = sections
    .join("\n")
    .replace(/#sub Twice.*?\} Twice/gs, (loop) => loop.replaceAll("Twice", `Twice${++count}`));
  return HEAD + numbered.replaceAll("NOTE", () => `note ${++count}.`);
});

test("any mix of entries, blocks, loops and includes builds the same, also with a switch turned, and keeps its comments", () => {
  const property = fc.property(script, (text) => {
    const project = importedExactly(text, FILES);
    for (const note of text.match(/note \d+\./g) ?? []) expect(JSON.stringify(project.spec)).toContain(note);
    if (!text.includes("Pro")) return;
    const turned = compiled({ ...FILES, [SCRIPT]: text }, SCRIPT, { Pro: "1" });
    expect(built(project, { Pro: "1" }), scriptOf(project)).toEqual(turned);
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
}, 60_000);

test("a damaged script is imported or refused with a cause", () => {
  const damage = fc.constantFrom(
    "",
    '"',
    "{",
    "{#",
    "\n#if ",
    "\n#endif\n",
    "\n[",
    "\0",
    "\\",
    ";",
    "*",
    "\n#sub X\n",
    "{var:A}",
  );
  const property = fc.property(script, fc.nat(), fc.nat(12), damage, (text, place, cut, inserted) => {
    const at = place % text.length;
    const result = tryImport(text.slice(0, at) + inserted + text.slice(at + cut), FILES);
    expect(result.ok ? result.spec.imported.active : result.problems.length > 0).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
}, 60_000);
