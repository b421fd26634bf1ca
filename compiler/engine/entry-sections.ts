// The parameters and flags of each section that is made of entries.
import {
  attributes,
  guid,
  hotKey,
  languageId,
  optionalPath,
  path,
  permissions,
  registryRoot,
  treeName,
} from "./parameter-kinds";
import { DELETE_TYPES, OPTIONS, REGISTRY_TYPES } from "./records";
import {
  anyText,
  byteCount,
  integer,
  matching,
  oneOf,
  patternList,
  someText,
  trimmedText,
  type ValueKind,
  windowsVersion,
} from "./value-kinds";
import { FILE_ACCESS, REGISTRY_ACCESS } from "./windows";
import { words } from "./words";

export type Parameter<T = unknown> = {
  kind: ValueKind<T>;
  required?: boolean;
  /** The language inside the text. Such parameters are listed in the order in which their code is referred to. */
  holds?: "constants" | "constantsIfExternal" | "check" | "hook";
};

export type EntrySection = {
  name: string;
  parameters: Record<string, Parameter>;
  flags: readonly string[];
  /** Groups of flags of which an entry may have one. */
  exclusive?: readonly (readonly string[])[];
  /** Flags that cannot be repeated. */
  once?: readonly string[];
  /** Pairs of a flag and the flag that it needs. */
  needs?: readonly (readonly [string, string])[];
};

const optional = <T>(kind: ValueKind<T>): Parameter<T> => ({ kind });
const required = <T>(kind: ValueKind<T>): Parameter<T> & { required: true } => ({ kind, required: true });
const expanded = <P extends Parameter<string>>(parameter: P): P => ({ ...parameter, holds: "constants" });
const plain = optional(anyText);
const calling = (holds: "check" | "hook"): Parameter<string> => ({ ...plain, holds });
const withConstants = expanded(plain);

/** Options in camelCase are derived, and no flags. */
const flagsAmong = <Name extends string>(options: readonly Name[]): Name[] =>
  options.filter((name) => name === name.toLowerCase());

const choiceConditions = {
  Languages: optional(trimmedText),
  Check: calling("check"),
  MinVersion: optional(windowsVersion),
  OnlyBelowVersion: optional(windowsVersion),
};

export const CONDITION_PARAMETERS = {
  Components: optional(trimmedText),
  Tasks: optional(trimmedText),
  ...choiceConditions,
  BeforeInstall: calling("hook"),
  AfterInstall: calling("hook"),
};

export const LANGUAGES = {
  name: "Languages",
  parameters: {
    Name: required(languageId),
    MessagesFile: required(someText),
    LicenseFile: optional(someText),
    InfoBeforeFile: optional(someText),
    InfoAfterFile: optional(someText),
  },
  flags: [],
} satisfies EntrySection;

export const TYPES = {
  name: "Types",
  parameters: { Name: required(someText), Description: expanded(required(someText)), ...choiceConditions },
  flags: OPTIONS.type.members,
} satisfies EntrySection;

export const COMPONENTS = {
  name: "Components",
  parameters: {
    Name: required(treeName),
    Description: expanded(required(someText)),
    ExtraDiskSpaceRequired: optional(byteCount()),
    Types: plain,
    ...choiceConditions,
  },
  flags: [...OPTIONS.component.members, "checkablealone" as const],
  exclusive: [["dontinheritcheck", "exclusive"]],
} satisfies EntrySection;

export const TASKS = {
  name: "Tasks",
  parameters: {
    Name: required(treeName),
    Description: expanded(required(someText)),
    GroupDescription: expanded(optional(someText)),
    Components: CONDITION_PARAMETERS.Components,
    ...choiceConditions,
  },
  flags: [...OPTIONS.task.members, "checkablealone" as const],
  exclusive: [["dontinheritcheck", "exclusive"]],
} satisfies EntrySection;

export const DIRS = {
  name: "Dirs",
  parameters: {
    ...CONDITION_PARAMETERS,
    Name: expanded(required(path)),
    Attribs: optional(attributes),
    Permissions: optional(permissions(FILE_ACCESS)),
  },
  flags: OPTIONS.dir.members,
  exclusive: [words("uninsneveruninstall uninsalwaysuninstall"), words("setntfscompression unsetntfscompression")],
} satisfies EntrySection;

/** What each value of the old CopyMode parameter stands for. */
export const COPY_MODES = {
  normal: "promptifolder",
  onlyifdoesntexist: "onlyifdoesntexist",
  alwaysoverwrite: "ignoreversion",
  alwaysskipifsameorolder: undefined,
  dontcopy: "dontcopy",
} as const;

export const FILES = {
  name: "Files",
  parameters: {
    Source: { ...required(path), holds: "constantsIfExternal" },
    DestDir: expanded(optional(path)),
    DestName: expanded(optional(path)),
    Excludes: optional(patternList),
    ExternalSize: optional(byteCount()),
    CopyMode: optional(oneOf(Object.keys(COPY_MODES) as (keyof typeof COPY_MODES)[])),
    Attribs: optional(attributes),
    Permissions: optional(permissions(FILE_ACCESS)),
    FontInstall: optional(someText),
    StrongAssemblyName: optional(someText),
    ...CONDITION_PARAMETERS,
  },
  flags: [
    ...flagsAmong(OPTIONS.file.members),
    ...words(`allowunsafefiles external isreadme nocompression noencryption recursesubdirs sign signcheck signonce
      solidbreak sortfilesbyextension sortfilesbyname touch`),
  ],
  exclusive: [
    words("32bit 64bit"),
    words("setntfscompression unsetntfscompression"),
    words("external sign signonce signcheck"),
  ],
  needs: [
    ["createallsubdirs", "recursesubdirs"],
    ["dontverifychecksum", "nocompression"],
  ],
} satisfies EntrySection;

/** Flags that make no sense on a file that is deleted after the installation. */
export const LASTING_FILE_FLAGS = words(
  "restartreplace uninsneveruninstall regserver regtypelib sharedfile gacinstall",
);

export const ICONS = {
  name: "Icons",
  parameters: {
    ...CONDITION_PARAMETERS,
    Name: expanded(
      required(matching(/^[^"]*\\[^"]*$/, "a folder and a name without quotes, such as {group}\\My Program")),
    ),
    Filename: expanded(required(path)),
    Parameters: withConstants,
    WorkingDir: expanded(optional(optionalPath)),
    HotKey: optional(hotKey),
    IconFilename: expanded(optional(optionalPath)),
    IconIndex: optional(integer()),
    Comment: withConstants,
    AppUserModelID: withConstants,
    AppUserModelToastActivatorCLSID: optional(guid),
  },
  flags: [...flagsAmong(OPTIONS.icon.members), ...words("closeonexit dontcloseonexit runmaximized runminimized")],
} satisfies EntrySection;

export const INI = {
  name: "INI",
  parameters: {
    ...CONDITION_PARAMETERS,
    Filename: expanded(required(optionalPath)),
    Section: expanded(required(someText)),
    Key: expanded(optional(someText)),
    String: withConstants,
  },
  flags: flagsAmong(OPTIONS.ini.members),
  exclusive: [words("uninsdeleteentry uninsdeletesection"), words("uninsdeletesection uninsdeletesectionifempty")],
} satisfies EntrySection;

export const REGISTRY = {
  name: "Registry",
  parameters: {
    ...CONDITION_PARAMETERS,
    Root: required(registryRoot),
    Subkey: expanded(required(matching(/^[^\\]/, "the path of a key, with no backslash at its start"))),
    ValueType: optional(oneOf(REGISTRY_TYPES)),
    ValueName: withConstants,
    ValueData: plain,
    Permissions: optional(permissions(REGISTRY_ACCESS)),
  },
  flags: OPTIONS.registry.members.filter((name) => !name.endsWith("bit")),
  exclusive: [words("uninsdeletekey uninsdeletekeyifempty"), words("uninsdeletekey uninsclearvalue uninsdeletevalue")],
} satisfies EntrySection;

export const INSTALL_DELETE = {
  name: "InstallDelete",
  parameters: { ...CONDITION_PARAMETERS, Type: required(oneOf(DELETE_TYPES)), Name: expanded(required(someText)) },
  flags: [],
} satisfies EntrySection;

export const UNINSTALL_DELETE = { ...INSTALL_DELETE, name: "UninstallDelete" };

export const WAIT_FLAGS = words("nowait waituntilidle waituntilterminated");

export const RUN = {
  name: "Run",
  parameters: {
    ...CONDITION_PARAMETERS,
    Filename: expanded(required(path)),
    Parameters: withConstants,
    WorkingDir: withConstants,
    RunOnceId: optional(matching(/^$/, "it in [UninstallRun] only")),
    Description: withConstants,
    StatusMsg: withConstants,
    Verb: withConstants,
  },
  flags: [
    ...OPTIONS.run.members,
    ...WAIT_FLAGS,
    ...words("runascurrentuser runhidden runmaximized runminimized showcheckbox"),
  ],
  once: WAIT_FLAGS,
  exclusive: [
    WAIT_FLAGS,
    words("32bit 64bit shellexec"),
    words("runasoriginaluser runascurrentuser"),
    ...words("shellexec nowait waituntilidle runasoriginaluser").map((flag) => ["logoutput", flag]),
  ],
} satisfies EntrySection;

const INSTALL_ONLY: string[] = words(
  "postinstall showcheckbox unchecked skipifsilent skipifnotsilent runasoriginaluser",
);

export const UNINSTALL_RUN: typeof RUN = {
  ...RUN,
  name: "UninstallRun",
  parameters: {
    ...RUN.parameters,
    RunOnceId: withConstants,
    Description: optional(matching(/^$/, "it in [Run] only")),
  },
  flags: RUN.flags.filter((flag) => !INSTALL_ONLY.includes(flag)),
};

/** ThirdParty is for other tools to read. */
export const SECTION_NAMES: readonly string[] = words(`Setup Types Components Tasks Dirs Files Icons INI InstallDelete
  Languages Messages CustomMessages LangOptions Registry Run UninstallDelete UninstallRun Code ThirdParty`);
