import { MESSAGE_IDS } from "../message-ids";

/** The types that the support functions take and return. */
export const SETUP_TYPES: Readonly<Record<string, string>> = {
  TArrayOfString: "array of String",
  TArrayOfChar: "array of Char",
  TArrayOfBoolean: "array of Boolean",
  TArrayOfInteger: "array of Integer",
  DWORD: "LongWord",
  UINT: "LongWord",
  BOOL: "LongBool",
  DWORD_PTR: "LongWord",
  UINT_PTR: "LongWord",
  INT_PTR: "Longint",
  TFileTime: "record dwLowDateTime: DWORD; dwHighDateTime: DWORD; end",
  TMsgBoxType: "(mbInformation, mbConfirmation, mbError, mbCriticalError)",
  TSetupMessageID: `(${MESSAGE_IDS.map((id) => `msg${id}`).join(", ")})`,
  TSetupStep: "(ssPreInstall, ssInstall, ssPostInstall, ssDone)",
  TUninstallStep: "(usAppMutexCheck, usUninstall, usPostUninstall, usDone)",
  TSetupProcessorArchitecture: "(paUnknown, paX86, paX64, paArm32, paArm64)",
  TDotNetVersion: `(net11, net20, net30, net35, net4Client, net4Full, net45, net451, net452, net46, net461, net462,
                    net47, net471, net472, net48, net481)`,
  TSplitType: "(stAll, stExcludeEmpty, stExcludeLastEmpty)",
  TExecWait: "(ewNoWait, ewWaitUntilTerminated, ewWaitUntilIdle)",
  TExecOutput: "record StdOut: TArrayOfString; StdErr: TArrayOfString; Error: Boolean; end",
  TFindRec: `record Name: String; Attributes: LongWord; SizeHigh: LongWord; SizeLow: LongWord; CreationTime:
              TFileTime; LastAccessTime: TFileTime; LastWriteTime: TFileTime; AlternateName: String; FindHandle:
              THandle; end`,
  TWindowsVersion: `record Major: Cardinal; Minor: Cardinal; Build: Cardinal; ServicePackMajor: Cardinal;
                     ServicePackMinor: Cardinal; NTPlatform: Boolean; ProductType: Byte; SuiteMask: Word; end`,
  TOnDownloadProgress: "function(const Url, FileName: String; const Progress, ProgressMax: Int64): Boolean",
  TOnExtractionProgress: "function(const ArchiveName, FileName: String; const Progress, ProgressMax: Int64): Boolean",
  TOnLog: "procedure(const S: String; const Error, FirstLine: Boolean)",
};
