import { gateFields, gateOf } from "../conditions/field";
import type { Statement } from "../emit/statement";
import { checkIniValue } from "../entries/check-ini-value";
import { type IniFile, iniFiles, USUAL_INI } from "../entries/ini-files";
import { pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import { toTyped } from "../text/template";
import { ownLine, SCRIPT_GROUP, scriptFields, stepFields } from "../written/script-fields";
import { choice, hidden, template, toggle, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";

export const iniValueFields = {
  key: template({ label: "Key" }),
  value: template({ label: "Value" }),
  section: template({ label: "Section" }),
  file: template({ label: "File", help: "It is created if need be. Its other keys stay." }, "installed-files"),
  encoding: hidden(
    choice({ label: "Encoding" }, [
      { value: "system", label: "The PC's code page", help: "Other letters become question marks." },
      { value: "utf16", label: "UTF-16", help: "For programs that ask Windows for the values." },
      { value: "utf8", label: "UTF-8", help: "For programs that read the file themselves." },
    ]),
  ),
  onUpgrade: choice({ label: "If it exists already" }, [
    { value: "overwrite", label: "Overwrite it" },
    { value: "keep", label: "Keep what is there", help: "For settings that people may have changed." },
  ]),
  onUninstall: choice({ label: "On uninstall" }, [
    { value: "removeValue", label: "Remove the value", help: "A section or file that is left empty goes too." },
    { value: "removeSection", label: "Remove the whole section" },
    { value: "removeFile", label: "Remove the whole file", help: "With all that your program stored in it." },
    { value: "keep", label: "Leave it" },
  ]),
  ...gateFields(),
  removesOnly: toggle(
    { label: "Write nothing", help: "It only says what the uninstaller removes.", group: SCRIPT_GROUP },
    false,
  ),
  ...stepFields(),
  ...scriptFields(),
};

export type IniValue = ValuesOf<typeof iniValueFields>;

const UNINSTALL_FLAGS = {
  removeValue: "uninsdeleteentry uninsdeletesectionifempty",
  removeSection: "uninsdeletesection",
  removeFile: "",
  keep: "",
};

function canEndBlank({ entries }: IniFile): boolean {
  const ways = entries.flatMap(({ onUninstall, asWritten }) => (asWritten ? [] : onUninstall));
  return ways.includes("removeValue") || ways.includes("removeSection");
}

/** What happens before and after each write to a file. */
function* fileCode(file: IniFile, isFirst: boolean): Generator<Statement<keyof IniValue>> {
  const [path, isThisFile] = [templateCode(file.path), pascal`if FileNumber = ${file.number} then`];
  const section = "Code";
  if (file.encoding !== "system") {
    yield { section, into: "SsIni_Before", code: pascal`${isThisFile} SsUnicodeIni_ToUtf16(${path});` };
  }
  if (file.encoding === "utf8") {
    yield { section, into: "SsIni_After", code: pascal`${isThisFile} SsUnicodeIni_ToUtf8(${path});` };
  }
  if (!canEndBlank(file)) return;
  yield { section, into: "SsIni_After", code: pascal`${isThisFile} SsLeftover_Note('INI file', ${path});` };
  if (isFirst)
    yield { section, into: "SsLeftover_Tidy", code: pascal`if Job = 'INI file' then SsIni_DeleteIfBlank(Path);` };
}

export const iniValue: EntryKind<IniValue> = {
  label: "INI value",
  fields: iniValueFields,

  fallbacks: () => USUAL_INI,

  unused: ({ removesOnly }) => (removesOnly ? ["value"] : []),

  summary: ({ file, section, key, value }) => ({
    title: key === "" ? "No key yet" : toTyped(`${key}=${value}`),
    detail: toTyped(`[${section}] in ${file}`),
  }),

  check: (item, context) => checkIniValue(item, context),

  *emit(item, { spec }) {
    const files = iniFiles(spec);
    const file = files.get(item.file.toLowerCase()) as IniFile;
    if (file.entries[0]?.id === item.id) yield* fileCode(file, [...files.values()].find(canEndBlank) === file);
    const { asWritten, removesOnly } = item;
    const removal =
      asWritten && item.onUninstall === "removeValue" ? "uninsdeleteentry" : UNINSTALL_FLAGS[item.onUninstall];
    const flags = `${item.onUpgrade === "keep" ? "createkeyifdoesntexist" : ""} ${removal}`;
    const when = gateOf(item);
    yield ownLine(item, {
      section: "INI",
      blank: removesOnly ? [] : ["String"],
      when,
      values: {
        Filename: [item.file, "file"],
        Section: [item.section, "section"],
        Key: [item.key, "key"],
        String: [removesOnly ? "" : item.value || (asWritten ? "" : "{code:SsIni_Empty}"), "value"],
        Flags: [flags.trim(), "onUninstall"],
        BeforeInstall: file.encoding === "system" ? "" : `SsIni_Before(${file.number})`,
        AfterInstall:
          file.encoding === "utf8" || (!asWritten && canEndBlank(file)) ? `SsIni_After(${file.number})` : "",
      },
    });
    if (item.onUninstall === "removeFile") {
      yield { section: "UninstallDelete", when, values: { Type: "files", Name: [item.file, "onUninstall"] } };
    }
  },
};
