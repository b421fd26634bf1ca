/** The engine calls these as compiled routines, so their parameters may be open arrays. */
export const NATIVE_FUNCTIONS: readonly string[] = [
  "procedure OleCheck(Result: HResult)",
  "function StringToGUID(const S: string): TGUID",
  "function CreateComObject(const ClassID: TGUID): IUnknown",
  "function CreateOleObject(const ClassName: string): IDispatch",
  "function GetActiveOleObject(const ClassName: string): IDispatch",
  "function FmtMessage(const S: String; const Args: array of String): String",
  "function FindFirst(const FileName: String; var FindRec: TFindRec): Boolean",
  "function FindNext(var FindRec: TFindRec): Boolean",
  "procedure FindClose(var FindRec: TFindRec)",
  "function Format(const Format: String; const Args: array of const): String",
  "procedure GetWindowsVersionEx(var Version: TWindowsVersion)",
];
