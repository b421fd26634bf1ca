import { gateFields, gateOf } from "../conditions/field";
import { deletionFault, needsGuard, openParts, subjectOf } from "../entries/deletion-path";
import { keepList } from "../entries/keep-list";
import { pascal } from "../pascal/code";
import { templateCode } from "../pascal/template-code";
import { toTyped } from "../text/template";
import { ownLine, scriptFields, stepFields } from "../written/script-fields";
import { choice, template, text, type ValuesOf } from "./fields";
import { type EntryKind, error, warning } from "./kind";

export const deletionFields = {
  path: template({ label: "Path", help: "The last name may have * and ?, as in {app}\\*.log." }),
  what: choice({ label: "What goes" }, [
    { value: "files", label: "Files only" },
    { value: "all", label: "Files and folders", help: "Folders go with all that is in them." },
    { value: "emptyFolder", label: "The folder, if it is empty" },
  ]),
  keep: text(
    { label: "Keep these", help: "One name or pattern on each line, such as *.ini or profiles\\default." },
    { lines: true },
  ),
  moment: choice({ label: "When" }, [
    {
      value: "install",
      label: "Before installing",
      help: "For what older versions left. Cancelling does not bring it back.",
    },
    { value: "uninstall", label: "At uninstall", help: "For what your program made. Installed files go anyway." },
  ]),
  ...gateFields(),
  ...stepFields(),
  ...scriptFields(),
};

export type Deletion = ValuesOf<typeof deletionFields>;

const TYPES = { files: "files", all: "filesandordirs", emptyFolder: "dirifempty" };

function keptPatterns({ what, keep }: Deletion): string[] {
  return what === "emptyFolder" ? [] : keepList(keep);
}

export const deletion: EntryKind<Deletion> = {
  label: "Deletion",
  fields: deletionFields,

  unused: ({ what }) => (what === "emptyFolder" ? ["keep"] : []),

  summary(item) {
    const what = { files: "Files", all: "Files and folders", emptyFolder: "Only if empty" }[item.what];
    const kept = keptPatterns(item).join(", ");
    return { title: toTyped(item.path) || "Nothing chosen", detail: `${what}${kept && `, but not ${kept}`}` };
  },

  *check(item) {
    const { path, what } = item;
    const fault = deletionFault(path);
    if (fault) yield error("path", fault.code, fault.message);
    else if (what === "emptyFolder" && /[*?]/.test(path)) {
      yield error("path", "invalid-path", "Name one folder, without * or ?.");
    } else if (what !== "emptyFolder" && /^\{app\}(\\(\*(\.\*)?)?)?$/.test(path) && keptPatterns(item).length === 0) {
      const message = `This deletes all in ${subjectOf(path)}, also what people put there. Name what should go, or what to keep.`;
      yield warning("path", "deletes-everything", message);
    }
  },

  *emit(item, { spec }) {
    const path = item.asWritten ? item.path : item.path.replace(/\\$/, "");
    const section = item.moment === "install" ? "InstallDelete" : "UninstallDelete";
    const [when, keep] = [gateOf(item), keptPatterns(item)];
    if (keep.length === 0 && (item.asWritten || !needsGuard(path))) {
      yield ownLine(item, { section, when, values: { Type: [TYPES[item.what], "what"], Name: [path, "path"] } });
      return;
    }
    const number = spec.deletions.findIndex(({ id }) => id === item.id) + 1;
    const checked = pascal`SsDelete_Checked(${templateCode(path)}, ${openParts(path).map(templateCode)})`;
    const code = pascal`if Number = ${String(number)} then Result := ${checked};`;
    yield { section: "Code", into: "SsDelete_Path", code, field: "path" };
    const Name = [`{code:SsDelete_Path|${number}}`, "path"] as const;
    if (keep.length === 0) {
      yield ownLine(item, { section, when, values: { Type: [TYPES[item.what], "what"], Name } });
      return;
    }

    // The engine cannot spare files. Its entry only sets the moment and the condition for the code that can.
    yield ownLine(item, {
      section,
      when,
      values: { Type: TYPES.emptyFolder, Name, BeforeInstall: `SsDelete_Run(${number})` },
    });
    const [job, found, withFolders] = [
      `deletion ${number}`,
      pascal`SsDelete_Path(${String(number)})`,
      item.what === "all",
    ];
    const atInstall = item.moment === "install";
    const action = atInstall
      ? pascal`SsDelete_Sparing(${found}, ${withFolders}, ${keep})`
      : pascal`SsLeftover_Note(${job}, ${found})`;
    yield { section: "Code", into: "SsDelete_Run", code: pascal`if Number = ${number} then ${action};`, field: "keep" };
    if (atInstall) return;
    const tidy = pascal`if Job = ${job} then SsDelete_Sparing(Path, ${withFolders}, ${keep});`;
    yield { section: "Code", into: "SsLeftover_Tidy", code: tidy, field: "keep" };
  },
};
