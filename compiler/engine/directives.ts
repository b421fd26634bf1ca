// Every directive of [Setup] and [LangOptions], with its kind and default. A directive goes to the header field or
// option of its own name (see header.ts) where there is one; the rest steer the compiler and the linker.
import {
  applicationFilter,
  codePage,
  compression,
  keyDerivation,
  LZMA_LEVELS,
  languageName,
  privilegeOverrides,
  touchDate,
  touchTime,
  wizardSize,
} from "./directive-kinds";
import { HEADER_CHOICES, MAX_INSTALLER_SIZE } from "./header";
import { ANY_WINDOWS } from "./records";
import {
  anyText,
  byteCount,
  fileVersion,
  integer,
  matching,
  NO_FILE_VERSION,
  oneOf,
  orWord,
  someText,
  trimmedText,
  type ValueKind,
  windowsVersion,
  yesNo,
  yesNoOr,
} from "./value-kinds";
import { words } from "./words";

export type Directive<T> = {
  kind: ValueKind<T>;
  fallback: T;
  /** The language inside the text. Such directives are listed in the order in which their code is referred to. */
  holds?: "constants" | "architectures" | "condition";
  /** Accepted with a warning. */
  obsolete?: boolean;
};
export type DirectiveValues<Table> = { [Name in keyof Table]: Table[Name] extends Directive<infer T> ? T : never };

function directive<T>(kind: ValueKind<T>, fallback: NoInfer<T>, holds?: Directive<T>["holds"]): Directive<T> {
  return { kind, fallback, holds };
}

function each<Name extends string, T>(shared: Directive<T>, names: readonly Name[]): Record<Name, Directive<T>> {
  return Object.fromEntries(names.map((name) => [name, shared])) as Record<Name, Directive<T>>;
}

const obsolete: Directive<string> = { kind: anyText, fallback: "", obsolete: true };
const fileName = matching(/^[^\\/*?"<>|:]*$/, 'a file name without any of \\ / * ? " < > | :');

export const SETUP_DIRECTIVES = {
  // The application
  ...each(directive(someText, "", "constants"), words("AppName AppId AppVerName")),
  ...each(
    directive(anyText, "", "constants"),
    words(`AppComments AppContact AppCopyright AppModifyPath AppPublisher AppPublisherURL AppReadmeFile AppSupportPhone
      AppSupportURL AppUpdatesURL AppVersion`),
  ),
  ...each(directive(trimmedText, "", "constants"), words("AppMutex SetupMutex")),
  ...each(
    directive(anyText, "", "constants"),
    words("DefaultDirName DefaultGroupName UninstallDisplayName UninstallDisplayIcon"),
  ),
  UninstallFilesDir: directive(someText, "{app}", "constants"),
  DefaultUserInfoName: directive(anyText, "{sysuserinfoname}", "constants"),
  DefaultUserInfoOrg: directive(anyText, "{sysuserinfoorg}", "constants"),
  DefaultUserInfoSerial: directive(anyText, "", "constants"),

  // Conditions
  ...each(directive(someText, "yes", "condition"), words("CreateUninstallRegKey Uninstallable")),
  ...each(directive(someText, "no", "condition"), words("ChangesEnvironment ChangesAssociations")),

  // Switches
  ...each(
    directive(yesNo, true),
    words(`AllowCancelDuringInstall AllowNetworkDrive AllowUNCPath AlwaysShowComponentsList AppendDefaultDirName
      AppendDefaultGroupName ASLRCompatible CreateAppDir DEPCompatible DisableStartupPrompt DisableWelcomePage
      FlatComponentsList MergeDuplicateFiles MissingMessagesWarning MissingRunOnceIdsWarning
      NotRecognizedMessagesWarning Output RestartApplications RestartIfNeededByRun ShowComponentSizes
      TerminalServicesAware UpdateUninstallLogAppName UsedUserAreasWarning UsePreviousAppDir UsePreviousGroup
      UsePreviousLanguage UsePreviousPrivileges UsePreviousSetupType UsePreviousTasks UsePreviousUserInfo UseSetupLdr
      WizardImageStretch`),
  ),
  ...each(
    directive(yesNo, false),
    words(`AllowNoIcons AllowRootDirectory AlwaysRestart AlwaysShowDirOnReadyPage AlwaysShowGroupOnReadyPage
      AlwaysUsePersonalGroup DisableFinishedPage DisableReadyMemo DisableReadyPage DiskSpanning
      EnableDirDoesntExistWarning Encryption SetupLogging ShowTasksTreeLines SignedUninstaller SignToolRunMinimized
      SolidCompression TimeStampsInUTC UninstallLogging UninstallRestartComputer UserInfoPage WizardResizable`),
  ),

  // The system that is installed to
  ...each(directive(trimmedText, "", "architectures"), words("ArchitecturesAllowed ArchitecturesInstallIn64BitMode")),
  MinVersion: directive(windowsVersion, { ...ANY_WINDOWS, major: 6, minor: 1, servicePack: 0x100 }),
  OnlyBelowVersion: directive(windowsVersion, ANY_WINDOWS),
  PrivilegesRequired: directive(oneOf(HEADER_CHOICES.PrivilegesRequired), "admin"),
  PrivilegesRequiredOverridesAllowed: directive(privilegeOverrides, []),
  CloseApplications: directive(yesNoOr("force"), "yes"),
  CloseApplicationsFilter: directive(applicationFilter, "*.exe,*.dll,*.chm"),
  ExtraDiskSpaceRequired: directive(byteCount(), 0),

  // The uninstaller
  UninstallDisplaySize: directive(byteCount(1), 0),
  UninstallLogMode: directive(oneOf(HEADER_CHOICES.UninstallLogMode), "append"),

  // The wizard
  ...each(directive(yesNoOr("auto"), "auto"), words("DirExistsWarning DisableDirPage DisableProgramGroupPage")),
  ...each(
    directive(anyText, ""),
    words("InfoAfterFile InfoBeforeFile LicenseFile SetupIconFile WizardImageFile WizardSmallImageFile"),
  ),
  DefaultDialogFontName: directive(trimmedText, "Tahoma"),
  LanguageDetectionMethod: directive(oneOf(HEADER_CHOICES.LanguageDetectionMethod), "uilanguage"),
  ShowLanguageDialog: directive(yesNoOr("auto"), "yes"),
  WizardImageAlphaFormat: directive(oneOf(HEADER_CHOICES.WizardImageAlphaFormat), "none"),
  WizardSizePercent: directive(wizardSize, { x: 100, y: 100 }),
  WizardStyle: directive(oneOf(HEADER_CHOICES.WizardStyle), "classic"),

  // The version resource
  ...each(
    directive(anyText, ""),
    words(`VersionInfoCompany VersionInfoCopyright VersionInfoDescription VersionInfoOriginalFileName
      VersionInfoProductName VersionInfoProductTextVersion VersionInfoTextVersion`),
  ),
  ...each(directive(fileVersion, NO_FILE_VERSION), words("VersionInfoProductVersion VersionInfoVersion")),

  // Compression. Zero stands for "as the level says".
  Compression: directive(compression, { method: "lzma2", level: "max" }),
  CompressionThreads: directive(orWord("auto", 0, integer(1, 64)), 0),
  InternalCompressLevel: directive(oneOf(["0", "none", ...LZMA_LEVELS]), "normal"),
  LZMAAlgorithm: directive(integer(0, 1), 1),
  LZMABlockSize: directive(integer(1024, 262_144), 0),
  LZMADictionarySize: directive(integer(4, 1_048_576), 0),
  LZMAMatchFinder: directive(oneOf(["BT", "HC"]), "BT"),
  LZMANumBlockThreads: directive(integer(1, 32), 1),
  LZMANumFastBytes: directive(integer(5, 273), 0),
  LZMAUseSeparateProcess: directive(yesNoOr("x86"), "no"),

  // Sources and output
  SourceDir: directive(someText, "."),
  OutputDir: directive(anyText, "Output"),
  OutputBaseFilename: directive(fileName, "mysetup"),
  OutputManifestFile: directive(matching(/^[^/*?"<>|]*$/, 'a path without any of / * ? " < > |'), ""),
  TimeStampRounding: directive(integer(0, 60), 2),
  TouchDate: directive(touchDate, "current"),
  TouchTime: directive(touchTime, "current"),
  DiskClusterSize: directive(integer(1, 32_768), 512),
  DiskSliceSize: directive(orWord("max", MAX_INSTALLER_SIZE, integer(262_144, MAX_INSTALLER_SIZE)), MAX_INSTALLER_SIZE),
  ReserveBytes: directive(integer(0), 0),
  SlicesPerDisk: directive(integer(1, 26), 1),

  // Passwords and signing
  Password: directive(anyText, ""),
  EncryptionKeyDerivation: directive(keyDerivation, 200_000),
  ...each(directive(someText, ""), words("SignTool SignedUninstallerDir")),
  SignToolMinimumTimeBetween: directive(integer(0), 0),
  SignToolRetryCount: directive(integer(0), 2),
  SignToolRetryDelay: directive(integer(0), 500),

  // Left over from earlier versions
  DontMergeDuplicateFiles: { ...directive(yesNo, false), obsolete: true },
  MessagesFile: directive(anyText, ""),
  ...each(
    obsolete,
    words(`BackColor BackColor2 BackColorDirection BackSolid ShowUndisplayableLanguages UninstallIconFile
      UninstallStyle WindowResizable WindowShowCaption WindowStartMaximized WindowVisible WizardImageBackColor
      WizardSmallImageBackColor`),
  ),
};
export type Settings = DirectiveValues<typeof SETUP_DIRECTIVES>;

export const LANGUAGE_DIRECTIVES = {
  LanguageName: directive(languageName, "English"),
  LanguageID: directive(integer(), 0x0409),
  LanguageCodePage: directive(codePage, 0),
  RightToLeft: directive(yesNo, false),
  DialogFontName: directive(trimmedText, "Tahoma"),
  DialogFontSize: directive(integer(), 8),
  TitleFontName: directive(trimmedText, "Arial"),
  TitleFontSize: directive(integer(), 29),
  WelcomeFontName: directive(trimmedText, "Verdana"),
  WelcomeFontSize: directive(integer(), 12),
  CopyrightFontName: directive(trimmedText, "Arial"),
  CopyrightFontSize: directive(integer(), 8),
  DialogFontStandardHeight: obsolete,
};
export type LanguageOptions = DirectiveValues<typeof LANGUAGE_DIRECTIVES>;

export function defaultsOf<Table extends Record<string, Directive<unknown>>>(table: Table): DirectiveValues<Table> {
  const pairs = Object.entries(table).map(([name, { fallback }]) => [name, fallback]);
  return Object.fromEntries(pairs) as DirectiveValues<Table>;
}
