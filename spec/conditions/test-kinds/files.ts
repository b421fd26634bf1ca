import { template } from "../../kinds/fields";
import { type Code, pascal } from "../../pascal/code";
import { parseTemplate, toTyped } from "../../text/template";
import { expandIn } from "../../variables/expand";
import { upperCase } from "../comparison";
import { operandCode } from "../operand";
import { defineTest, type Fault, invalid, isYes, required, type TestKind } from "../test-kind";
import { isInRange, rangeCode, rangeFaults, rangeFields, rangeSentence } from "../version-range";

const group = "Files and registry";

const path = template({ label: "Path" });

function* pathFaults(source: string): Generator<Fault> {
  const parts = parseTemplate(source);
  if (source.trim() === "") yield* required("path", source, "Give the path.");
  else if (!/^(\{(?!\{)|[a-z]:|\\\\)/i.test(source)) {
    yield invalid("path", `"${toTyped(source)}" is not a full path. Start it with a folder such as {app}, or a drive.`);
  } else if (parts.some((part) => "text" in part && /[*?"<>|]/.test(part.text))) {
    yield invalid("path", "Name one path, without wildcards or quotes.");
  }
}

function existence(noun: "File" | "Folder", routine: Code): TestKind {
  const code = (test: { path: string }): Code => pascal`${routine}(${operandCode(test.path)})`;
  return defineTest({
    label: `${noun} exists`,
    help: "Before Setup changes anything",
    group,
    fields: { path },
    sentence: () => `${noun} <path> [exists|does not exist]`,
    faults: (test) => pathFaults(test.path),
    code,
    facts: (test) => [code(test)],
    holds(test, trial) {
      const expanded = expandIn(trial, test.path);
      return isYes(trial, `${noun} ${expanded}`, `${noun} ${expanded} exists`);
    },
  });
}

export const file = existence("File", pascal`SsFact_FileExists`);

export const folder = existence("Folder", pascal`SsFact_FolderExists`);

function versionCode(source: string): Code {
  return pascal`SsFact_FileVersion(${operandCode(source)})`;
}

export const fileVersion = defineTest({
  label: "File version",
  help: "Of a program or a library",
  group,
  fields: { path, ...rangeFields },
  sentence: (test) => `The version of <path> ${rangeSentence(test)}`,
  faults: (test) => [...pathFaults(test.path), ...rangeFaults(test)],
  code: (test) => rangeCode(versionCode(test.path), test, operandCode),
  facts: (test) => [versionCode(test.path)],
  holds(test, trial) {
    const expanded = expandIn(trial, test.path);
    const version = trial.ask({
      key: `version ${expanded}`.toLowerCase(),
      label: `Version of ${expanded}`,
      answer: "text",
    });
    return isInRange(version, test, (source) => expandIn(trial, source));
  },
});

/** The twin of `SsSamePath_Plain`. */
function plainPath(typed: string): string {
  const text = upperCase(typed).replaceAll("/", "\\");
  const prefix = /^\\{0,2}/.exec(text)?.[0] ?? "";
  const rootCount = prefix.length === 2 ? 2 : Number(prefix === "" && text[1] === ":");
  const isRelative = prefix === "" && rootCount === 0;
  const names: string[] = [];
  for (const name of text.split("\\").filter((each) => each !== "" && each !== ".")) {
    if (name === ".." && names.length > rootCount && names.at(-1) !== "..") names.pop();
    else if (name !== ".." || isRelative) names.push(name);
  }
  return prefix + names.join("\\");
}

export const samePath = defineTest({
  label: "Same path",
  help: "However the two are written",
  group,
  fields: { path, other: template({ label: "Other path" }) },
  sentence: () => "<path> [is|is not] the same path as <other>",
  faults: (test) => [
    ...required("path", test.path, "Give the path."),
    ...required("other", test.other, "Give the other path."),
  ],
  code: (test) => pascal`SsSamePath_Are(${operandCode(test.path)}, ${operandCode(test.other)})`,
  holds: (test, trial) => plainPath(expandIn(trial, test.path)) === plainPath(expandIn(trial, test.other)),
  fold(test, { fixed }) {
    const [a, b] = [fixed(test.path), fixed(test.other)];
    return a === undefined || b === undefined ? undefined : plainPath(a) === plainPath(b);
  },
});
