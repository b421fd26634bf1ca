import { hasWildcard } from "@/compiler/host/wildcards";
import { gateFields, gateOf } from "../conditions/field";
import { flagList } from "../entries/flags";
import { attributeFields, attributesParameter } from "../files/attributes";
import { besideName, besideSource, SETUP_FOLDER } from "../files/beside-setup";
import { checkRule, isFontsFolder } from "../files/check-rule";
import { DEFAULT_DESTINATION, filePlan } from "../files/file-plan";
import { payloadTree } from "../files/payload-tree";
import { PROJECT_LAYOUT } from "../payload";
import { literal, toTyped } from "../text/template";
import { backslashed, joinPath } from "../text/windows-path";
import { ownLine, scriptFields, stepFields } from "../written/script-fields";
import { choice, stringField, template, text, toggle, type ValuesOf } from "./fields";
import type { Context, EntryKind } from "./kind";
import { permissions, permissionsParameter } from "./permissions";

const [SPECIAL, ACCESS] = ["Special handling", "Permissions and attributes"];

export const fileRuleFields = {
  origin: choice({ label: "From" }, [
    { value: "payload", label: "Your files, packed into Setup" },
    { value: "beside", label: "The PC, when Setup runs", help: "Usually Setup's own folder." },
  ]),
  source: stringField({ label: "Take" }, { type: "payload-path", accepts: "any" }),
  pattern: text({ label: "Only files named", help: "Such as *.dll. All if empty." }),
  depth: choice({ label: "Subfolders" }, [
    { value: "all", label: "Take them all" },
    { value: "filled", label: "Take those that hold files" },
    { value: "none", label: "Leave them out" },
  ]),
  besidePath: template({
    label: "File beside Setup",
    help: "A name or a pattern, such as licence.key or keys\\*.lic.",
  }),
  besideFolder: { ...template({ label: "Look in", help: "Empty if the name is a full path." }), initial: SETUP_FOLDER },
  subfolders: toggle({ label: "Look in subfolders too" }, false),
  ifMissing: choice({ label: "If it is missing" }, [
    { value: "skip", label: "Go on without it" },
    { value: "report", label: "Report it", help: "A silent install fails." },
  ]),
  destination: template({ label: "Put it in" }),
  newName: text({ label: "New name" }),
  fontName: text({ label: "Font name", help: "As Windows shows it when you open the file." }),
  excludes: text({ label: "Leave out", help: "Patterns with commas between them, such as *.pdb, logs." }),
  overwrite: choice({ label: "If it is there already" }, [
    { value: "always", label: "Replace it" },
    { value: "newer", label: "Replace it if yours is newer", help: "By version, or else by date." },
    { value: "version", label: "Replace it if yours has a higher version", help: "Or if neither has a version." },
    { value: "never", label: "Keep it", help: "For settings and data that people change." },
    { value: "ask", label: "Ask", help: "A silent install keeps it." },
  ]),
  keep: toggle({ label: "Keep it when uninstalling" }, false),
  sign: toggle(
    { label: "Sign these programs", help: "When the installer is signed. Those with a signature keep it." },
    false,
  ),
  ...gateFields(),
  extraCopy: toggle({ label: "An extra copy", help: "Other rules install these files too.", group: SPECIAL }, false),
  replaceAtRestart: toggle({ label: "If it is in use, replace it at the next restart", group: SPECIAL }, false),
  temporary: toggle({ label: "Delete it when Setup ends", group: SPECIAL }, false),
  onDemand: toggle(
    { label: "Unpack it only when your code asks", help: "With ExtractTemporaryFile.", group: SPECIAL },
    false,
  ),
  shared: toggle({ label: "Shared with other programs", help: "The last of them removes it.", group: SPECIAL }, false),
  register: choice({ label: "Register it", group: SPECIAL }, [
    { value: "no", label: "No" },
    { value: "server", label: "As a COM server (DLL or OCX)" },
    { value: "typeLibrary", label: "As a type library" },
  ]),
  permissions: permissions({ label: "Permissions", group: ACCESS }, "file"),
  ...attributeFields(ACCESS),
  ...stepFields(),
  ...scriptFields(),
};

export type FileRule = ValuesOf<typeof fileRuleFields>;

const OVERWRITE_FLAGS = {
  always: "ignoreversion",
  newer: "comparetimestamp",
  version: "",
  never: "onlyifdoesntexist",
  ask: "ignoreversion confirmoverwrite",
};

function isOneFile(rule: FileRule, { payload }: Context): boolean {
  if (rule.origin === "beside") return !hasWildcard(rule.besidePath);
  const source = payloadTree(payload).find(rule.source);
  return source ? !source.children : rule.asWritten && rule.pattern === "";
}

function isFont(rule: FileRule, context: Context): boolean {
  if (rule.asWritten && rule.fontName !== "") return true;
  return isFontsFolder(rule.destination) && isOneFile(rule, context) && !rule.temporary;
}

function flagsFor(rule: FileRule, context: Context): string {
  const [isBeside, isOne, stays] = [rule.origin === "beside", isOneFile(rule, context), !rule.temporary];
  const adds = !rule.asWritten;
  const others = flagList({
    external: isBeside,
    skipifsourcedoesntexist: isBeside && rule.ifMissing === "skip",
    recursesubdirs: !isOne && (isBeside ? rule.subfolders : rule.depth !== "none"),
    createallsubdirs: !isOne && !isBeside && rule.depth === "all",
    // Like files then lie together, which packs tighter and keeps a change within fewer segments.
    sortfilesbyextension: adds && !isOne && !isBeside,
    sortfilesbyname: adds && !isOne && !isBeside,
    dontcopy: rule.onDemand,
    signonce: !isBeside && rule.sign,
    deleteafterinstall: rule.temporary,
    uninsneveruninstall: stays && rule.keep,
    restartreplace: stays && rule.replaceAtRestart,
    uninsrestartdelete: adds && stays && rule.replaceAtRestart && !rule.keep,
    sharedfile: stays && rule.shared,
    regserver: stays && isOne && rule.register === "server",
    regtypelib: stays && isOne && rule.register === "typeLibrary",
    // Or Setup would stumble over its own file on an upgrade, and the uninstaller leave it behind.
    overwritereadonly: adds && rule.readOnly,
    uninsremovereadonly: adds && rule.readOnly && !rule.keep,
  });
  return `${OVERWRITE_FLAGS[rule.overwrite]} ${others}`.trim();
}

function titleOf(rule: FileRule): string {
  const { origin, besidePath, besideFolder, source, pattern } = rule;
  if (origin === "payload") return [source, pattern].filter(Boolean).join("/") || "All files";
  return besideFolder === SETUP_FOLDER
    ? `${toTyped(besidePath) || "A file"} beside Setup`
    : toTyped(besideSource(rule));
}

export const fileRule: EntryKind<FileRule> = {
  label: "File rule",
  fields: fileRuleFields,

  fallbacks(rule) {
    const fileName = rule.origin === "beside" ? besideName(rule) : rule.source.replace(/.*\//, "");
    return { destination: DEFAULT_DESTINATION, fontName: rule.asWritten ? "" : fileName.replace(/\.\w+$/, "") };
  },

  unused(rule, context) {
    const [isBeside, isOne] = [rule.origin === "beside", isOneFile(rule, context)];
    return ([] as (keyof FileRule)[]).concat(
      isBeside
        ? ["source", "pattern", "depth", "excludes", "extraCopy", "sign"]
        : ["besidePath", "besideFolder", "ifMissing", "subfolders"],
      isOne ? ["pattern", "depth", "excludes", "subfolders"] : ["newName", "register"],
      isFont(rule, context) ? [] : "fontName",
      rule.temporary ? ["keep", "replaceAtRestart", "shared", "register"] : [],
    );
  },

  summary: (rule) => ({
    title: titleOf(rule),
    detail: rule.onDemand
      ? "unpacked when your code asks"
      : `to ${toTyped(rule.destination)}${rule.excludes && rule.origin === "payload" ? `, without ${rule.excludes}` : ""}`,
  }),

  check: (rule, context) => checkRule(rule, context, isOneFile(rule, context)),

  *emit(rule, context) {
    const { source, files = [], hasFolders, patterns = [], taken } = filePlan(context).shareOf(rule.id) ?? {};
    const when = gateOf(rule);
    if (source?.children?.length === 0 && source.parent && !rule.asWritten) {
      yield { section: "Dirs", values: { Name: [rule.destination, "destination"] }, when };
      return;
    }
    // More specific rules may have taken everything, and the compiler refuses a line that finds nothing.
    if (source?.count && files.length === 0 && !hasFolders && (!rule.asWritten || taken?.size)) return;
    const [isBeside, isOne] = [rule.origin === "beside", isOneFile(rule, context)];
    const packed = joinPath(PROJECT_LAYOUT.payload, backslashed(rule.source));
    yield ownLine(rule, {
      section: "Files",
      values: {
        Source: isBeside
          ? [besideSource(rule), "besidePath"]
          : [isOne ? packed : joinPath(packed, rule.pattern || "*"), "source"],
        DestDir: [rule.destination, "destination"],
        DestName: [isOne ? literal(rule.newName) : "", "newName"],
        FontInstall: [isFont(rule, context) ? rule.fontName : "", "fontName"],
        Excludes: [isBeside ? "" : patterns.join(","), "excludes"],
        Permissions: [permissionsParameter(rule.permissions), "permissions"],
        Attribs: attributesParameter(rule),
        Flags: flagsFor(rule, context),
      },
      when,
    });
  },
};
