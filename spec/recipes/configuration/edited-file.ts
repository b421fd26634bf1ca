import type { Statement } from "../../emit/statement";
import { choice, type Field, template, type ValuesOf } from "../../kinds/fields";
import { type Context, error, type Finding, warning } from "../../kinds/kind";
import { Code, joinCode, pascal } from "../../pascal/code";
import { templateCode } from "../../pascal/template-code";
import { pathFault } from "../../text/windows-path";
import { holdsSecret } from "../../variables/dependencies";
import type { Gated } from "../define-recipe";
import { inPhase } from "../phase";

// What the recipes that change a file share. See `edit.pas`.

export const fileField = template({ label: "File" }, "installed-files");

export const FILE_OPTIONS = {
  ifNoFile: choice({ label: "If the file is missing" }, [
    { value: "create", label: "Create it" },
    { value: "fail", label: "Report a failure" },
    { value: "skip", label: "Do nothing" },
  ]),
  onUninstall: choice({ label: "On uninstall" }, [
    { value: "takeBack", label: "Take the changes back", help: "A file that Setup created goes, once it is empty." },
    { value: "leave", label: "Leave them" },
    { value: "deleteFile", label: "Remove the whole file", help: "With all that was stored in it since." },
  ]),
  encoding: choice(
    { label: "Encoding", help: "For a new file, or one that is plain ASCII. Others keep theirs.", group: "More" },
    [
      { value: "utf8", label: "UTF-8" },
      { value: "utf16", label: "UTF-16", help: "For programs that ask Windows for INI values." },
      { value: "system", label: "The PC's code page", help: "A letter that it lacks is a failure." },
    ],
  ),
};

export const modeField = choice({ label: "Set it", wide: true }, [
  { value: "always", label: "Always, adding it if need be" },
  { value: "ifMissing", label: "Only if it is missing", help: "For settings that people may have changed." },
  { value: "mustExist", label: "Always, but fail if it is missing" },
]);

export function startingAs<Held>(field: Field<Held>, initial: NoInfer<Held>): Field<Held> {
  return { ...field, initial };
}

export const EDIT_NOTES = [
  "The file keeps its encoding (UTF-8 or UTF-16, with or without a mark, or the PC's code page), its line ends and " +
    "all other content. It is replaced in one step, once every change has worked; otherwise it stays as it was, and " +
    "Setup says why and ends with exit code 20.",
  "Uninstalling puts back what was there before, and so does an upgrade that no longer makes a change. A value that " +
    "someone has changed since stays. A file that Setup created goes, unless others have added to it.",
  "New values stay out of the log. The earlier ones are kept beside the uninstaller, where the PC's other users may " +
    "read them.",
] as const;

const CONSTANTS = {
  create: "SsEdit_CreateFile",
  fail: "SsEdit_RequireFile",
  skip: "SsEdit_SkipFile",
  takeBack: "SsEdit_TakeBack",
  leave: "SsEdit_Leave",
  deleteFile: "SsEdit_DeleteFile",
  utf8: "SsTextFile_Utf8",
  utf16: "SsTextFile_Utf16",
  system: "SsTextFile_Ansi",
  always: "SsEdit_Always",
  ifMissing: "SsEdit_IfMissing",
  mustExist: "SsEdit_MustExist",
};

export function optionCode(option: keyof typeof CONSTANTS): Code {
  return new Code(CONSTANTS[option]);
}

/** By their names in the journal. */
const FORMATS = {
  JSON: "SsJsonEdit_Use",
  XML: "SsXmlEdit_Use",
  INI: "SsIniEdit_Use",
  text: "SsTextEdit_Use",
  choices: "SsChoices_Use",
};

type EditedFile = ValuesOf<typeof FILE_OPTIONS> & { file: string };

export function editStatements(
  format: keyof typeof FORMATS,
  item: EditedFile & Gated,
  context: Context,
  changes: Code[],
): Statement<never>[] {
  const use = new Code(FORMATS[format]);
  const save = pascal`SsEdit_Save(${optionCode(item.onUninstall)}, ${optionCode(item.encoding)});`;
  const open = pascal`SsEdit_Open(${templateCode(item.file)}, ${optionCode(item.ifNoFile)})`;
  const edit = pascal`if ${open} then begin\n  ${joinCode([...changes, save], "\n  ")}\nend;`;
  const revert = pascal`if Job = ${format} then begin\n  ${use};\n  Result := SsEdit_Revert(Values);\nend;`;
  return [
    inPhase("configure", item, context, pascal`${use};`, edit),
    { section: "Code", into: "SsUndo_Revert", code: revert, once: true },
  ];
}

export function* checkFile({ file }: { file: string }): Generator<Finding<{ file: string }>> {
  const isFolder = /\\$|^\{(?!var:|code:|param:|reg:|ini:|%)[^}]*\}$/.test(file);
  const fault = file === "" || isFolder ? "Give the whole path of the file, as in {app}\\name." : pathFault(file);
  if (fault) yield error("file", "invalid-path", fault);
}

/** `places` are the templates that say where a change goes, which Setup logs and notes. */
export function* checkChanges(
  faults: (string | false | undefined)[],
  places: string[],
  { spec }: Context,
): Generator<Finding<{ changes: never }>> {
  if (faults.length === 0) yield error("changes", "no-changes", "Add a change to make in the file.");
  for (const [index, fault] of faults.entries()) {
    if (fault) yield error("changes", "invalid-change", `Change ${index + 1}: ${fault}`);
  }
  if (places.some((place) => holdsSecret(place, spec))) {
    const message =
      "A secret in a place, a list's item or a line is noted beside the uninstaller. As a value it is not.";
    yield warning("changes", "secret-in-log", message);
  }
}
