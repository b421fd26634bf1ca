// The entry records of data format 6.4.0.1. An option that a script flag sets has that flag's name;
// camelCase options are derived by the compiler.
import {
  bigU64,
  blob,
  bool,
  enumeration,
  fields,
  i16,
  i32,
  raw,
  record,
  setOf,
  text,
  u8,
  u16,
  u32,
  u64,
  type ValueOf,
} from "./codec";
import { words } from "./words";

const windowsVersion = record({ legacy: u32, build: u16, minor: u8, major: u8, servicePack: u16 });
export type WindowsVersion = ValueOf<typeof windowsVersion>;
export const ANY_WINDOWS: WindowsVersion = { legacy: 0, build: 0, minor: 0, major: 0, servicePack: 0 };

export const versionRange = { minVersion: windowsVersion, onlyBelowVersion: windowsVersion };
const conditions = fields(text, words("components tasks languages check afterInstall beforeInstall"));
const conditionsAndVersions = record({ ...conditions, ...versionRange });
/** What decides whether an entry is processed. */
export type Conditions = ValueOf<typeof conditionsAndVersions>;

export const OPTIONS = {
  type: setOf(words("iscustom")),
  component: setOf(words("fixed restart disablenouninstallwarning exclusive dontinheritcheck")),
  task: setOf(words("exclusive unchecked restart checkedonce dontinheritcheck")),
  dir: setOf(
    words("uninsneveruninstall deleteafterinstall uninsalwaysuninstall setntfscompression unsetntfscompression"),
  ),
  file: setOf(
    words(`confirmoverwrite uninsneveruninstall restartreplace deleteafterinstall regserver regtypelib sharedfile
      comparetimestamp fontisnttruetype skipifsourcedoesntexist overwritereadonly overwriteSameVersion customDestName
      onlyifdestfileexists noregerror uninsrestartdelete onlyifdoesntexist ignoreversion promptifolder dontcopy
      uninsremovereadonly recurseExternal replacesameversion dontverifychecksum uninsnosharedfileprompt
      createallsubdirs 32bit 64bit externalSizePreset setntfscompression unsetntfscompression gacinstall`),
  ),
  icon: setOf(
    words(`uninsneveruninstall createonlyiffileexists useapppaths excludefromshowinnewinstall preventpinning
      hasToastActivator`),
  ),
  ini: setOf(words("createkeyifdoesntexist uninsdeleteentry uninsdeletesection uninsdeletesectionifempty hasValue")),
  registry: setOf(
    words(`createvalueifdoesntexist uninsdeletevalue uninsclearvalue uninsdeletekey uninsdeletekeyifempty
      preservestringtype deletekey deletevalue noerror dontcreatekey 32bit 64bit`),
  ),
  run: setOf(
    words(`shellexec skipifdoesntexist postinstall unchecked skipifsilent skipifnotsilent hidewizard 32bit 64bit
      runasoriginaluser dontlogparameters logoutput`),
  ),
};

export const REGISTRY_TYPES = words("none string expandsz dword binary multisz qword");
export const DELETE_TYPES = words("files filesandordirs dirifempty");

const deleteEntry = record({ name: text, ...conditions, ...versionRange, type: enumeration(DELETE_TYPES) });
const runEntry = record({
  ...fields(text, words("filename parameters workingDir runOnceId statusMsg verb description")),
  ...conditions,
  ...versionRange,
  showCommand: i32,
  wait: enumeration(words("waituntilterminated nowait waituntilidle")),
  options: OPTIONS.run,
});

/** The tables that follow the header, in order. */
export const TABLES = {
  languages: record({
    ...fields(text, words("name LanguageName DialogFontName TitleFontName WelcomeFontName CopyrightFontName")),
    ...fields(blob, words("messageFile license infoBefore infoAfter")),
    ...fields(i32, words("LanguageID DialogFontSize TitleFontSize WelcomeFontSize CopyrightFontSize")),
    RightToLeft: bool,
  }),
  customMessages: record({ name: text, value: text, language: i32 }),
  permissions: record({ grants: blob }),
  types: record({
    ...fields(text, words("name description languages check")),
    ...versionRange,
    options: OPTIONS.type,
    kind: enumeration(words("user full compact custom")),
    size: u64,
  }),
  components: record({
    ...fields(text, words("name description types languages check")),
    extraDiskSpace: u64,
    level: i32,
    used: bool,
    ...versionRange,
    options: OPTIONS.component,
    size: u64,
  }),
  tasks: record({
    ...fields(text, words("name description groupDescription components languages check")),
    level: i32,
    used: bool,
    ...versionRange,
    options: OPTIONS.task,
  }),
  dirs: record({ name: text, ...conditions, attributes: i32, ...versionRange, permissions: i16, options: OPTIONS.dir }),
  files: record({
    ...fields(text, words("externalSource destination fontName assemblyName")),
    ...conditions,
    ...versionRange,
    location: i32,
    attributes: i32,
    externalSize: u64,
    permissions: i16,
    options: OPTIONS.file,
    isUninstaller: bool,
  }),
  icons: record({
    ...fields(text, words("name filename parameters workingDir iconFilename comment")),
    ...conditions,
    appUserModelId: text,
    toastActivator: raw(16),
    ...versionRange,
    iconIndex: i32,
    showCommand: i32,
    closeOnExit: enumeration(words("unset closeonexit dontcloseonexit")),
    hotKey: u16,
    options: OPTIONS.icon,
  }),
  ini: record({
    ...fields(text, words("filename section key value")),
    ...conditions,
    ...versionRange,
    options: OPTIONS.ini,
  }),
  registry: record({
    ...fields(text, words("subkey valueName valueData")),
    ...conditions,
    ...versionRange,
    root: u32,
    permissions: i16,
    type: enumeration(REGISTRY_TYPES),
    options: OPTIONS.registry,
  }),
  installDelete: deleteEntry,
  uninstallDelete: deleteEntry,
  run: runEntry,
  uninstallRun: runEntry,
};

export type TableName = keyof typeof TABLES;
export type Row<Name extends TableName> = ValueOf<(typeof TABLES)[Name]>;
export type Tables = { [Name in TableName]: Row<Name>[] };
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** Where one stored file lies. */
export const fileLocation = record({
  firstSlice: i32,
  lastSlice: i32,
  chunkOffset: u32,
  offsetInChunk: u64,
  size: u64,
  chunkSize: u64,
  sha256: raw(32),
  fileTime: bigU64,
  versionHigh: u32,
  versionLow: u32,
  flags: setOf(
    words("hasVersion lacksVersion timeInUtc uninstaller callsFiltered touched encrypted compressed solidBreak"),
  ),
  sign: enumeration(words("unset sign signonce signcheck")),
});
export type FileLocation = ValueOf<typeof fileLocation>;

/** One item of a permissions entry: a security identifier and its access mask. */
export const grant = record({
  authorityPadding: raw(5),
  authority: u8,
  subAuthorityCount: u16,
  firstSubAuthority: u32,
  secondSubAuthority: u32,
  mask: u32,
});
