import type { TextChange } from "../../code/text-change";
import { numberedIfTaken } from "../../text/numbered";
import { type DroppedRule, replacing } from "./rule";

const ROUTINE_START = /^(?:[ \t]*<event\b.*>\s*)*[ \t]*(?:function|procedure)\b/gim;

/** Unless the author has declared the name, so that it does not mean what the engine had. */
function undeclared(name: string, changes: DroppedRule["changes"]): DroppedRule["changes"] {
  const declaration = new RegExp(String.raw`\bfunction\s+${name}\b|\b${name}\s*(:(?!=)\s*T\w+|=\s*\^?\w+\s*;)`, "i");
  return (live, code) => (declaration.test(code) ? [] : changes(live, code));
}

function isWideString(variable: string, before: string): boolean {
  const declarations = before.matchAll(new RegExp(String.raw`\b${variable}\s*(?:,\s*\w+\s*)*:\s*(\w+)`, "gi"));
  return [...declarations].at(-1)?.[1]?.toLowerCase() === "string";
}

/** The variable stays a String, as other calls may need it to be one. */
function throughAnsiString(name: string, parameters: string, passed: string): DroppedRule {
  function changes(live: string, code: string): TextChange[] {
    const calls = [...live.matchAll(new RegExp(String.raw`\b${name}(?=\s*\([^;]*?,\s*(\w+)\s*\)(?!\s*[,+]))`, "gi"))];
    const faulty = calls.filter(({ 1: variable = "", index }) => isWideString(variable, live.slice(0, index)));
    const start = [...live.slice(0, faulty[0]?.index ?? 0).matchAll(ROUTINE_START)].at(-1)?.index;
    if (start === undefined) return [];
    const helper = numberedIfTaken(`${name}AsText`, (each) => code.includes(each));
    const text = `function ${helper}(${parameters}; var Text: String): Boolean;
var
  Bytes: AnsiString;
begin
  Result := ${name}(${passed}, Bytes);
  if Result then Text := Bytes;
end;

`;
    return [
      { start, end: start, text },
      ...faulty.map(({ index }) => ({ start: index, end: index + name.length, text: helper })),
    ];
  }
  return {
    message: `${name} now fills an AnsiString, and String is Unicode.`,
    title: "Convert what it reads",
    changes,
  };
}

const NO_ITANIUM = "Setup no longer runs on Itanium (ia64), and code cannot ask for it.";

export const CODE_RULES: DroppedRule[] = [
  {
    message: NO_ITANIUM,
    title: "Replace the test with False",
    changes: (live, code) => [
      ...undeclared("IsIA64", replacing(/\bIsIA64\b(?:\(\))?/gi, "False"))(live, code),
      ...replacing(/\bProcessorArchitecture(?:\(\))?\s*=\s*paIA64\b/gi, "False")(live, code),
      ...replacing(/\bpaIA64\b(?<!ProcessorArchitecture(?:\(\))?\s*=\s*paIA64)/gi, "paUnknown")(live, code),
    ],
  },
  {
    message: "PChar is now called PAnsiChar.",
    title: "Use PAnsiChar",
    changes: undeclared("PChar", replacing(/\bPChar\b/gi, "PAnsiChar")),
  },
  {
    message: "Setup no longer has a background window, so MainForm is gone.",
    title: "Use WizardForm",
    changes: undeclared("MainForm", replacing(/(?<![.\w])MainForm\b/gi, "WizardForm")),
  },
  {
    message: "Forms no longer have Center and CenterInsideControl.",
    title: "Use FlipSizeAndCenterIfNeeded",
    changes(live, code) {
      const isForm = (name: string): boolean =>
        /^WizardForm$/i.test(name) || new RegExp(String.raw`\b${name}\s*(,\s*\w+\s*)*:\s*TSetupForm\b`, "i").test(code);
      const centred = [...live.matchAll(/\b(\w+)\.Center(?:\(\))?(?=\s*(?:;|end\b|else\b))/gi)];
      return [
        ...replacing(/\bCenterInsideControl\s*\(/gi, "FlipSizeAndCenterIfNeeded(True, ")(live, code),
        ...centred
          .filter(([, form = ""]) => isForm(form))
          .map(({ 0: call, 1: form, index }) => ({
            start: index,
            end: index + call.length,
            text: `${form}.FlipSizeAndCenterIfNeeded(False, nil, False)`,
          })),
      ];
    },
  },
  throughAnsiString("LoadStringFromFile", "const FileName: String", "FileName"),
  throughAnsiString("RegQueryBinaryValue", "const Root: Integer; const Key, Name: String", "Root, Key, Name"),
  {
    // This compiles, but the function would see only the first letter of each text.
    message: "String is now Unicode, but a Windows function whose name ends in A takes ANSI text.",
    title: "Call its Unicode version",
    changes: (live) =>
      [
        ...live.matchAll(
          /\(([^()]*)\)[^();]*;\s*external\s+'\w+A(?=@(?:user32|kernel32|advapi32|shell32|shlwapi|gdi32|wininet|urlmon|msi|winmm)\b)/gi,
        ),
      ]
        .filter(
          ({ 0: all, 1: parameters = "" }) =>
            all.endsWith("A") && /:\s*String\b/i.test(parameters) && !/:\s*(P?Ansi\w+|PChar)\b/i.test(parameters),
        )
        .map(({ 0: all, index }) => ({ start: index + all.length - 1, end: index + all.length, text: "W" })),
  },
];
