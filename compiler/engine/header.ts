// The records that frame an installer. A header field or option with a directive's name is that directive's target.
import { blob, enumeration, fields, i32, raw, record, setOf, text, u32, u64, type ValueOf } from "./codec";
import { versionRange } from "./records";
import { words } from "./words";

const latin1 = (value: string): Uint8Array => Uint8Array.from(value, (character) => character.charCodeAt(0));

export const ENGINE_VERSION = "6.4.1";
export const DATA_ID = latin1("Inno Setup Setup Data (6.4.0.1)".padEnd(64, "\0"));
export const MESSAGES_ID = latin1("Inno Setup Messages (6.4.0) (u)".padEnd(64, "\0"));
export const LOADER_ID = latin1("rDlPtS\xcd\xe6\xd7\x7b\x0b\x2a");
export const CHUNK_ID = latin1("zlb\x1a");
export const SLICE_ID = latin1("idska32\x1a");
export const MAX_INSTALLER_SIZE = 2_100_000_000;

export const HEADER_OPTIONS = setOf(
  words(`DisableStartupPrompt CreateAppDir AllowNoIcons AlwaysRestart AlwaysUsePersonalGroup
    EnableDirDoesntExistWarning hasPassword AllowRootDirectory DisableFinishedPage UsePreviousAppDir UsePreviousGroup
    UpdateUninstallLogAppName UsePreviousSetupType DisableReadyMemo AlwaysShowComponentsList FlatComponentsList
    ShowComponentSizes UsePreviousTasks DisableReadyPage AlwaysShowDirOnReadyPage AlwaysShowGroupOnReadyPage
    AllowUNCPath UserInfoPage UsePreviousUserInfo UninstallRestartComputer RestartIfNeededByRun ShowTasksTreeLines
    AllowCancelDuringInstall WizardImageStretch AppendDefaultDirName AppendDefaultGroupName Encryption SetupLogging
    SignedUninstaller UsePreviousLanguage DisableWelcomePage closeApplications RestartApplications AllowNetworkDrive
    forceCloseApplications appNameHasConstants UsePreviousPrivileges WizardResizable UninstallLogging`),
);

export const HEADER_CHOICES = {
  WizardStyle: words("classic modern"),
  WizardImageAlphaFormat: words("none defined premultiplied"),
  UninstallLogMode: words("append new overwrite"),
  PrivilegesRequired: words("none poweruser admin lowest"),
  LanguageDetectionMethod: words("uilanguage locale none"),
};

const autoNoYes = enumeration(words("auto no yes"));

export const header = record({
  ...fields(
    text,
    words(`AppName AppVerName AppId AppCopyright AppPublisher AppPublisherURL AppSupportPhone AppSupportURL
      AppUpdatesURL AppVersion DefaultDirName DefaultGroupName baseFilename UninstallFilesDir UninstallDisplayName
      UninstallDisplayIcon AppMutex DefaultUserInfoName DefaultUserInfoOrg DefaultUserInfoSerial AppReadmeFile
      AppContact AppComments AppModifyPath CreateUninstallRegKey Uninstallable CloseApplicationsFilter SetupMutex
      ChangesEnvironment ChangesAssociations ArchitecturesAllowed ArchitecturesInstallIn64BitMode`),
  ),
  ...fields(blob, words("license infoBefore infoAfter bytecode")),
  counts: record(
    fields(
      u32,
      words(`languages customMessages permissions types components tasks dirs files locations icons ini registry
        installDelete uninstallDelete run uninstallRun`),
    ),
  ),
  ...versionRange,
  WizardStyle: enumeration(HEADER_CHOICES.WizardStyle),
  WizardSizePercent: record({ x: i32, y: i32 }),
  WizardImageAlphaFormat: enumeration(HEADER_CHOICES.WizardImageAlphaFormat),
  passwordTest: i32,
  salt: raw(16),
  EncryptionKeyDerivation: i32,
  nonce: raw(24),
  ExtraDiskSpaceRequired: u64,
  SlicesPerDisk: i32,
  UninstallLogMode: enumeration(HEADER_CHOICES.UninstallLogMode),
  DirExistsWarning: autoNoYes,
  PrivilegesRequired: enumeration(HEADER_CHOICES.PrivilegesRequired),
  PrivilegesRequiredOverridesAllowed: setOf(words("commandline dialog")),
  ShowLanguageDialog: enumeration(words("yes no auto")),
  LanguageDetectionMethod: enumeration(HEADER_CHOICES.LanguageDetectionMethod),
  compression: enumeration(words("none zip bzip lzma lzma2")),
  DisableDirPage: autoNoYes,
  DisableProgramGroupPage: autoNoYes,
  UninstallDisplaySize: u64,
  options: HEADER_OPTIONS,
});
export type Header = ValueOf<typeof header>;

/** The loader's resource that says where everything else is. Its CRC-32 follows it. */
export const offsetTable = record({
  id: raw(12),
  ...fields(u32, words("version totalSize engineOffset engineSize engineCrc headerOffset dataOffset")),
});
export type OffsetTable = ValueOf<typeof offsetTable>;
export const OFFSET_TABLE_SIZE = 44;
export const OFFSET_TABLE_RESOURCE = 11111;

export const messageFileHeader = record({ id: raw(64), ...fields(u32, words("count size invertedSize crc")) });
export const MESSAGE_FILE_HEADER_SIZE = 80;
