import type { Finding } from "../kinds/kind";

type Dropped = { pattern: RegExp; by: string; message: string; title: string };

const NOT_A_COMMENT = String.raw`(?<!^[ \t]*;.*|//.*)`;

function inPascal(pattern: string): RegExp {
  // An even number of quotes before it on the line means that it is not in a string.
  return new RegExp(String.raw`${pattern}(?<=^[^'\n]*(?:'[^'\n]*'[^'\n]*)*)${NOT_A_COMMENT}`, "gim");
}

const DROPPED: Dropped[] = [
  {
    pattern:
      /^([ \t]*MinVersion[ \t]*=[ \t]*)"?(?:[\d.]+[ \t]*,[ \t]*)?(?:[0-5](?:\.[\w.]*)?|6(?:\.0+(?!\d)[\w.]*)?)"?[ \t]*$/gim,
    by: "$16.1sp1",
    message: "Setup now needs Windows 7 or later, so MinVersion cannot be below 6.1.",
    title: "Require Windows 7 SP1",
  },
  {
    pattern: /^([ \t]*Wizard\w*ImageFile[ \t]*=.*compiler:)WizModern((?:Small)?Image)-IS\.bmp/gim,
    by: "$1WizClassic$2-IS.bmp",
    message: "The WizModern pictures are now called WizClassic.",
    title: "Use the new name",
  },
  {
    pattern: /^([ \t]*Architectures\w+[ \t]*=[ \t]*)ia64[ \t]*$/gim,
    by: "$1x64compatible",
    message: "Setup no longer runs on Itanium (ia64).",
    title: "Use x64compatible",
  },
  {
    pattern:
      /(?<=^[ \t]*Architectures\w+[ \t]*=.*)(?:(?<=\w)[ \t]+(?:or[ \t]+)?ia64\b|\bia64[ \t]+(?:or[ \t]+)?(?=\w))/gim,
    by: "",
    message: "Setup no longer runs on Itanium (ia64).",
    title: "Remove ia64",
  },
  {
    pattern: inPascal(String.raw`(?:\bIsIA64\b(?:\(\))?|\bProcessorArchitecture(?:\(\))?\s*=\s*paIA64\b)`),
    by: "False",
    message: "Setup no longer runs on Itanium (ia64), and code cannot ask for it.",
    title: "Replace the test with False",
  },
  {
    pattern: inPascal(String.raw`\bPChar\b`),
    by: "PAnsiChar",
    message: "PChar is now called PAnsiChar.",
    title: "Use PAnsiChar",
  },
  {
    pattern: inPascal(String.raw`(?<![.\w])MainForm\b`),
    by: "WizardForm",
    message: "Setup no longer has a background window, so MainForm is gone.",
    title: "Use WizardForm",
  },
];

/** Whether the author has declared the name, so that it does not mean what the engine had. */
function isDeclared(name: string, text: string): boolean {
  return (
    /^\w+$/.test(name) && new RegExp(String.raw`(function\s+${name}\b|\b${name}\s*(:(?!=)|=\s*\w+;))`, "i").test(text)
  );
}

/** What earlier versions of Inno Setup took and 6.4 does not, each with its fix. */
export function* droppedFeatures(text: string): Generator<Finding<{ text: string }>> {
  for (const { pattern, by, message, title } of DROPPED) {
    const [found] = text.match(pattern) ?? [];
    if (found === undefined || isDeclared(found, text)) continue;
    const fix = { title, values: { text: text.replace(pattern, by) } };
    // Only the compiler knows whether the line is in a branch that is on.
    yield { severity: "warning", code: "dropped-feature", message, field: "text", fix };
  }
}
