import { COPY_MODES, FILES } from "../../engine/entry-sections";
import { type Conditions, OPTIONS, type Row } from "../../engine/records";
import { yesNo } from "../../engine/value-kinds";
import { SHOW_COMMANDS } from "../../engine/windows";
import { foldCase, splitPath } from "../../host/paths";
import { spanOf } from "../../source/source-line";
import { noConditions, readConditions } from "../conditions";
import { escapeBraces } from "../constants";
import { type Context, sourcePath } from "../context";
import { optionsOf, readEntries } from "../entry";
import { NO_PERMISSIONS, permissionsIndex } from "../permissions";
import { checkFilesEntry, checkSystemFile, type FilesEntry } from "./checks";
import { type FoundFile, findSources } from "./find-sources";
import { reportNoMatch } from "./missing-source";

/** An entry, with what all of its files share. `folder` ends in a slash. */
type Rule = { entry: FilesEntry; folder: string; conditions: Conditions; row: Row<"files"> };

/** Indexes into the stored files, by folded path as the script spells it. */
type Locations = Map<string, number>;

const NO_LOCATION = -1;
const BLANK_FILE = {
  externalSource: "",
  destination: "",
  fontName: "",
  assemblyName: "",
  location: NO_LOCATION,
  attributes: 0,
  externalSize: 0,
  permissions: NO_PERMISSIONS,
  isUninstaller: false,
};

export function readFiles(context: Context): void {
  if (yesNo.parse(context.settings.Uninstallable) !== false) {
    context.tables.files.push({
      ...BLANK_FILE,
      ...noConditions(context),
      options: ["overwriteSameVersion"],
      isUninstaller: true,
    });
  }
  const locations: Locations = new Map();
  for (const entry of readEntries(context, FILES)) {
    const rule = readRule(context, entry);
    const { Source, DestName } = entry.values;
    if (entry.flags.has("external")) {
      addFile(context, rule, DestName ?? splitPath(Source).name, {
        externalSource: Source,
        destination: rule.folder + (DestName ?? ""),
      });
    } else {
      context.problems.attempt(entry.at("Source"), () => addStoredFiles(context, rule, locations));
    }
  }
}

function readRule(context: Context, entry: FilesEntry): Rule {
  const { values, flags } = entry;
  const folder = values.DestDir ?? "{tmp}";
  const isTemporary = folder === "{tmp}" || flags.has("deleteafterinstall");
  checkFilesEntry(context, entry, isTemporary);
  const copyFlag = values.CopyMode && COPY_MODES[values.CopyMode];
  const conditions = readConditions(context, entry);
  const row: Row<"files"> = {
    externalSource: "",
    destination: "",
    location: NO_LOCATION,
    isUninstaller: false,
    fontName: values.FontInstall ? values.FontInstall + (flags.has("fontisnttruetype") ? "" : " (TrueType)") : "",
    assemblyName: values.StrongAssemblyName ?? "",
    attributes: values.Attribs ?? 0,
    externalSize: values.ExternalSize ?? 0,
    permissions: permissionsIndex(context, values.Permissions),
    options: optionsOf(OPTIONS.file, flags, {
      promptifolder: copyFlag === "promptifolder",
      onlyifdoesntexist: copyFlag === "onlyifdoesntexist",
      ignoreversion: copyFlag === "ignoreversion",
      dontcopy: copyFlag === "dontcopy",
      deleteafterinstall: isTemporary,
      uninsneveruninstall: isTemporary,
      customDestName: values.DestName !== undefined,
      externalSizePreset: values.ExternalSize !== undefined,
      recurseExternal: flags.has("external") && flags.has("recursesubdirs"),
    }),
    ...conditions,
  };
  const folderWithSlash = /[\\/]$/.test(folder) ? folder : `${folder}\\`;
  return { entry, folder: folderWithSlash, conditions: { ...conditions, beforeInstall: "", afterInstall: "" }, row };
}

function addStoredFiles(context: Context, rule: Rule, locations: Locations): void {
  const { values, flags } = rule.entry;
  const { files, emptyFolders } = findSources(context.host, sourcePath(context, values.Source), {
    recurse: flags.has("recursesubdirs"),
    excludes: values.Excludes,
    byExtension: flags.has("sortfilesbyextension"),
    byName: flags.has("sortfilesbyname"),
  });
  const folders = flags.has("createallsubdirs") ? emptyFolders : [];
  if (files.length + folders.length === 0) reportNoMatch(context, rule.entry);

  const spelledFolder = folderAsSpelled(context, values.Source);
  const firstNewFile = context.storedFiles.length;
  for (const file of files) {
    const destination = rule.folder + escapeBraces(file.subfolder) + (values.DestName ?? escapeBraces(file.name));
    addFile(context, rule, values.DestName ?? file.name, {
      destination,
      location: store(context, rule, file, foldCase(spelledFolder + file.subfolder + file.name), locations),
    });
  }
  const opener = context.storedFiles[firstNewFile];
  if (opener) opener.solidBreak = flags.has("solidbreak") && context.settings.SolidCompression;

  for (const folder of rule.row.options.includes("dontcopy") ? [] : folders) {
    const name = rule.folder + escapeBraces(folder);
    context.tables.dirs.push({ name, ...rule.conditions, attributes: 0, permissions: NO_PERMISSIONS, options: [] });
  }
}

/** The official compiler takes two sources for one file only if their full paths are spelled alike. */
function folderAsSpelled(context: Context, source: string): string {
  const folder = source.slice(0, Math.max(...[..."\\/:"].map((separator) => source.lastIndexOf(separator))) + 1);
  const base = foldCase(`${sourcePath(context, ".")}/`);
  return foldCase(folder.replaceAll("\\", "/")).startsWith(base) ? folder.slice(base.length) : folder;
}

/** Returns the file's location. A source that several entries name is stored once, in a way that suits them all. */
function store(
  { storedFiles, settings }: Context,
  { entry, row }: Rule,
  file: FoundFile,
  key: string,
  locations: Locations,
): number {
  const location = (settings.MergeDuplicateFiles ? locations.get(key) : undefined) ?? storedFiles.length;
  const earlier = storedFiles[location];
  locations.set(key, location);
  storedFiles[location] = {
    path: file.path,
    size: file.size,
    modified: file.modified,
    span: earlier?.span ?? spanOf(entry.at("Source")),
    solidBreak: earlier?.solidBreak ?? false,
    compress: (earlier?.compress ?? settings.Compression.method !== "none") && !entry.flags.has("nocompression"),
    encrypt: (earlier?.encrypt ?? settings.Encryption) && !entry.flags.has("noencryption"),
    mustBeSigned: earlier?.mustBeSigned || entry.flags.has("signcheck"),
    sign: (["sign", "signonce"] as const).find((flag) => earlier?.sign === flag || entry.flags.has(flag)),
    touch: earlier?.touch || entry.flags.has("touch"),
    needsVersion: earlier?.needsVersion || !row.options.includes("ignoreversion"),
  };
  return location;
}

function addFile(
  context: Context,
  rule: Rule,
  name: string,
  own: Partial<Row<"files">> & { destination: string },
): void {
  checkSystemFile(context, rule.entry, name);
  context.tables.files.push({ ...rule.row, ...own });
  if (!rule.entry.flags.has("isreadme")) return;
  context.tables.run.unshift({
    filename: own.destination,
    parameters: "",
    workingDir: "",
    runOnceId: "",
    statusMsg: "",
    verb: "",
    description: "",
    ...rule.conditions,
    showCommand: SHOW_COMMANDS.normal,
    wait: "nowait",
    options: ["shellexec", "skipifdoesntexist", "postinstall", "skipifsilent", "runasoriginaluser"],
  });
}
