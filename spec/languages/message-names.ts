import { MESSAGE_IDS } from "@/compiler/engine/message-ids";

const names = (list: string): string[] => list.trim().split(/\s+/);

/** Messages that come with every language for scripts to use, as `{cm:Name}`. */
export const STOCK_CUSTOM_MESSAGES = names(`
  NameAndVersion AdditionalIcons CreateDesktopIcon CreateQuickLaunchIcon ProgramOnTheWeb UninstallProgram LaunchProgram
  AssocFileExtension AssocingFileExtension AutoStartProgramGroupDescription AutoStartProgram AddonHostProgramNotFound`);

export const MESSAGE_NAMES: readonly string[] = [...MESSAGE_IDS, ...STOCK_CUSTOM_MESSAGES];

/** The messages into which Setup puts values, by the placeholders for those. */
const USES = {
  "%1": `AddonHostProgramNotFound AutoStartProgram BadDirName32 BadGroupName ComponentSize1 ComponentSize2
    ConfirmUninstall DirDoesntExist DirExists ErrorCreatingDir ErrorExecutingProgram ErrorExtractionFailed
    ErrorFileHash1 ErrorFunctionFailedNoCode ErrorIniEntry ErrorInternal2 ErrorRegisterServer ErrorRegisterTypeLib
    ErrorRegSvr32Failed ErrorTooManyFilesInDir InvalidParameter LaunchProgram NotOnThisPlatform NoUninstallWarning
    OnlyOnTheseArchitectures OnlyOnThisPlatform PrivilegesRequiredOverrideText1 PrivilegesRequiredOverrideText2
    ProgramOnTheWeb RunEntryExec RunEntryShellExec SelectDiskLabel2 SetupAppRunningError SetupFileMissing
    SetupLdrStartupMessage SetupWindowTitle ShutdownBlockReasonInstallingApp ShutdownBlockReasonUninstallingApp
    SourceDoesntExist StatusUninstalling UninstallAppFullTitle UninstallAppRunningError UninstallDataCorrupted
    UninstalledAll UninstalledAndNeedsRestart UninstalledMost UninstallNotFound UninstallOpenError UninstallProgram
    UninstallStatusLabel UninstallUnknownEntry UninstallUnsupportedVer`,
  "%1 %2": `AssocFileExtension AssocingFileExtension DiskSpaceWarning ErrorDownloadFailed ErrorDownloadSizeFailed
    ErrorFileHash2 ErrorFileSize ErrorFunctionFailed ErrorProgress ErrorRegCreateKey ErrorRegOpenKey ErrorRegWriteKey
    FileNotInDir2 NameAndVersion UninstallDisplayNameMark WindowsServicePackRequired WinVersionTooHighError
    WinVersionTooLowError`,
  "%1 %2 %3": "ErrorFunctionFailedWithMessage LastErrorMessage UninstallDisplayNameMarks",
  "%1 %2 %3 %4": "AboutSetupMessage",
  "[gb]": "ComponentsDiskSpaceGBLabel DiskSpaceGBLabel",
  "[mb]": "ComponentsDiskSpaceMBLabel DiskSpaceMBLabel",
  "[name]": `FinishedHeadingLabel FinishedLabel FinishedLabelNoIcons FinishedRestartLabel FinishedRestartMessage
    InstallingLabel PrepareToInstallNeedsRestart PreparingDesc PreviousInstallNotCompleted ReadyLabel1 SelectDirDesc
    SelectDirLabel3 SelectTasksLabel2 WelcomeLabel1`,
  "[name/ver]": "WelcomeLabel2",
};

const PLACEHOLDERS = new Map(
  Object.entries(USES).flatMap(([placeholders, list]) => names(list).map((name) => [name, names(placeholders)])),
);

export function placeholdersOf(messageName: string): readonly string[] {
  return PLACEHOLDERS.get(messageName) ?? [];
}

/** `%%` is a plain percent sign. */
export function placeholdersIn(text: string): string[] {
  const found = text.match(/%[%1-9]|\[(?:name|name\/ver|[kmg]b)\]/g) ?? [];
  return [...new Set(found)].filter((placeholder) => placeholder !== "%%").sort();
}

/** Setup also fills in `[name]` and the like in these, though its own wording has none. */
const ALSO_FILLED = names(`
  LicenseLabel3 SelectComponentsDesc SelectComponentsLabel2 SelectDirBrowseLabel SelectStartMenuFolderBrowseLabel
  SelectStartMenuFolderDesc SelectStartMenuFolderLabel3 SelectTasksDesc InfoBeforeLabel InfoAfterLabel LicenseLabel
  PasswordLabel1 UserInfoDesc WizardInfoAfter WizardInfoBefore WizardInstalling WizardLicense WizardPassword
  WizardPreparing WizardReady WizardSelectComponents WizardSelectDir WizardSelectProgramGroup WizardSelectTasks
  WizardUserInfo`);

export function fillsBrackets(messageName: string): boolean {
  return ALSO_FILLED.includes(messageName) || placeholdersOf(messageName).some((text) => text.startsWith("["));
}
