import { conditionCode } from "../../conditions/condition-code";
import { operandCode } from "../../conditions/operand";
import { choice, template, toggle, type ValuesOf, wording } from "../../kinds/fields";
import { error, warning } from "../../kinds/kind";
import { Code, joinCode, pascal } from "../../pascal/code";
import { expandTemplate } from "../../text/template";
import { windowsNameFault } from "../../windows-names";
import { defineRecipe, type Recipe } from "../define-recipe";
import { inPhase } from "../phase";

const SIGNS = { english: "!#$%&'()+,-.;=@[]^_`{}~", plain: "-._" };

const fields = {
  mustHold: template({ label: "It must hold", help: "A file or a folder, such as game.exe or bin\\host.dll." }),
  lastPart: template({ label: "Its name must be", help: "The last part of its path, in any letter case." }),
  noSpaces: toggle({ label: "No spaces in its path" }, false),
  characters: choice({ label: "Characters in its path" }, [
    { value: "any", label: "Any" },
    { value: "english", label: "No accents or other alphabets" },
    { value: "plain", label: "Only English letters, digits and - . _", help: "This rules out Program Files (x86)." },
  ]),
  ignoresMissing: toggle(
    {
      label: "Ignore a /DIR that does not exist",
      help: "Setup takes the installed version's folder, or the usual one.",
    },
    false,
  ),
  message: wording({ label: "Message", help: "Replaces Setup's own words for why a folder is refused." }, "text", true),
};

/** Calls that each give a reason to refuse `Folder`, or nothing. */
function rulesOf({ mustHold, lastPart, noSpaces, characters }: ValuesOf<typeof fields>): Code[] {
  return [
    noSpaces && pascal`SsFolderRule_NoSpaces(Folder)`,
    characters !== "any" && pascal`SsFolderRule_OnlyEnglish(Folder, ${SIGNS[characters]})`,
    lastPart !== "" && pascal`SsFolderRule_EndsIn(Folder, ${operandCode(lastPart)})`,
    mustHold !== "" && pascal`SsFolderRule_Holds(Folder, ${operandCode(mustHold)})`,
  ].filter((rule) => rule !== false);
}

export const folderRules: Recipe = defineRecipe({
  label: "Rules for the install folder",
  help: "Refuses a folder that your product cannot work in, also when /DIR names it.",
  area: "Flow",
  leftOutIn: ["launcher"],
  keywords: "directory path validate spaces ascii destination",
  notes: [
    "People stay on the folder page and are told why. If that page is left out, or the install is portable, they " +
      "are told when they click Install.",
    "A silent install logs the reason and ends with exit code 1, with nothing copied.",
    "To propose another program's folder, give a variable a registry source and make it the install folder.",
  ],
  presets: [
    {
      label: "Install into another program's folder",
      help: "For plug-ins, mods and patches: accepts only a folder that holds a certain file.",
      keywords: "addon existing",
      values: { mustHold: "host.exe" },
    },
    {
      label: "Ignore a /DIR that does not exist",
      help: "Falls back to the installed version's folder, or the usual one.",
      values: { ignoresMissing: true },
    },
  ],
  isEarly: true,
  fields,
  example: { characters: "english" },
  detail: ({ mustHold, lastPart, noSpaces, characters, ignoresMissing }) =>
    [
      mustHold && `holds ${mustHold}`,
      lastPart && `is named ${lastPart}`,
      noSpaces && "no spaces",
      characters !== "any" && "English letters",
      ignoresMissing && "/DIR must exist",
    ]
      .filter(Boolean)
      .join(", "),

  *check(item, { spec }) {
    const namesIn = (path: string): string[] => expandTemplate(path, () => "x").split("\\");
    if (rulesOf(item).length === 0 && !item.ignoresMissing)
      yield error("mustHold", "no-rule", "Set at least one rule.");
    const heldFault = item.mustHold && namesIn(item.mustHold).map(windowsNameFault).find(Boolean);
    if (heldFault || /^\{app\}/.test(item.mustHold))
      yield error("mustHold", "invalid-path", "Give a path from the install folder on, such as bin\\host.dll.");
    const nameFault = item.lastPart && windowsNameFault(expandTemplate(item.lastPart, () => "x"));
    if (nameFault) yield error("lastPart", "invalid-file-name", `Windows cannot hold this folder name: ${nameFault}.`);
    const { folder, scope } = spec.install;
    const isInProgramFiles = folder === "" ? scope !== "user" : /^\{(auto|common)pf/.test(folder);
    if (item.noSpaces && isInProgramFiles && !item.condition) {
      const message = "Setup proposes a folder in Program Files, which this refuses. Set another under Installation.";
      yield warning("noSpaces", "refuses-usual-folder", message);
    }
  },

  *emit(item, context) {
    const holds = conditionCode(item.condition, context);
    if (item.ignoresMissing) {
      const ignore = pascal`SsFolderRule_IgnoreMissingSwitch;`;
      yield {
        section: "Code",
        into: "SsFolderRule_Propose",
        code: item.condition ? pascal`if ${holds} then ${ignore}` : ignore,
      };
    }
    const rules = rulesOf(item);
    if (rules.length === 0) return;
    // The folder is meant to exist, and Browse must not add the product's name to it.
    if (item.mustHold) yield { section: "Setup", values: { DirExistsWarning: "no", AppendDefaultDirName: "no" } };
    const steps = [
      ...rules.map((rule) => pascal`if Result = '' then Result := ${rule};`),
      ...(item.message ? [pascal`if Result <> '' then Result := ${operandCode(item.message)};`] : []),
    ];
    const applies = item.condition ? pascal`(Result = '') and ${holds}` : new Code("Result = ''");
    yield {
      section: "Code",
      into: "SsFolderRule_Fault",
      code: pascal`if ${applies} then begin\n  ${joinCode(steps, "\n  ")}\nend;`,
    };
    yield { ...inPhase("fetch", undefined, context, pascal`SsFolderRule_Require;`), once: true };
  },
});
