// What the language brings along, apart from the engine's API.
import { words } from "@/compiler/engine/words";
import { callOf } from "./usage";

const FUNCTIONS = [
  "function IntToStr(I: Int64): string",
  "function Int64ToStr(I: Int64): string",
  "function StrToInt(S: string): LongInt",
  "function StrToIntDef(S: string; Default: LongInt): LongInt",
  "function StrToInt64(S: string): Int64",
  "function StrToInt64Def(S: string; Default: Int64): Int64",
  "function StrToFloat(S: string): Extended",
  "function FloatToStr(E: Extended): string",
  "function StrGet(S: string; I: Integer): Char",
  "function StrGet2(S: string; I: Integer): Char",
  "procedure StrSet(C: Char; I: Integer; S: string)",
  "function VarArrayGet(V: Variant; I: Integer): Variant",
  "procedure VarArraySet(Item: Variant; I: Integer; V: Variant)",
  "function VarType(V: Variant): TVarType",
  "function Pi: Extended",
  "procedure RaiseLastException",
  "procedure RaiseException(S: string)",
  "function ExceptionType: TIFException",
  "function ExceptionParam: string",
  "function ExceptionToString(E: TIFException; S: string): string",
  "function GetArrayLength(A: TArrayOfString): Integer",
  "procedure SetArrayLength(A: TArrayOfString; Count: Integer)",
  "function IDispatchInvoke(D: IDispatch; IsSet: Boolean; Name: AnsiString; Values: TVariantArray): Variant",
  "function Chr(B: Byte): Char",
  "function Ord(C: Char): Integer",
  ...words("ExceptionProc ExceptionPos").map((name) => `function ${name}: Cardinal`),
  ...words("Null Unassigned").map((name) => `function ${name}: Variant`),
  ...words("VarIsEmpty VarIsClear VarIsNull").map((name) => `function ${name}(V: Variant): Boolean`),
  ...words("Sin Cos Sqrt Int Abs").map((name) => `function ${name}(E: Extended): Extended`),
  ...words("Round Trunc").map((name) => `function ${name}(E: Extended): LongInt`),
  ...words("Replicate StringOfChar").map((name) => `function ${name}(C: Char; Count: LongInt): string`),
  ...words("Low High Length SizeOf").map((name) => `function ${name}(A: TArrayOfString): Integer`),
  ...words("Inc Dec").map((name) => `procedure ${name}(I: Integer)`),
  ...words("Include Exclude").map((name) => `procedure ${name}(Styles: TFontStyles; Style: TFontStyle)`),
  ...words("TObject IUnknown AnsiString PAnsiChar").map((type) => `function Assigned(X: ${type}): Boolean`),
  ...words("string AnsiString WideString").flatMap((text) => [
    `function Copy(S: ${text}; From, Count: LongInt): ${text}`,
    `function Pos(Part, S: ${text}): LongInt`,
    `procedure Delete(S: ${text}; From, Count: LongInt)`,
    `procedure Insert(Part, S: ${text}; At: LongInt)`,
    `function WStrGet(S: ${text}; I: Integer): WideChar`,
    `procedure WStrSet(C: ${text}; I: Integer; S: ${text})`,
    `function Length(S: ${text}): Integer`,
    `procedure SetLength(S: ${text}; Count: Integer)`,
    ...words("AnsiUpperCase AnsiLowerCase UpperCase LowerCase Trim").map(
      (name) => `function ${name}(S: ${text}): ${text}`,
    ),
    ...words("PadL PadR PadZ").map((name) => `function ${name}(S: ${text}; Width: LongInt): ${text}`),
  ]),
];

const TYPES = words(`Byte Boolean LongBool WordBool ByteBool AnsiChar Char WideChar WideString UnicodeString AnsiString
  string NativeString AnyString AnyMethod ShortInt Word SmallInt LongInt LongWord Integer Cardinal tbtString Int64
  Single Double Extended Currency PAnsiChar Variant TVariantArray TVarType TIFException IUnknown IInterface IDispatch`);

const CONSTANTS = words(`False True varEmpty varNull varSmallInt varInteger varSingle varDouble varCurrency varDate
  varOleStr varDispatch varError varBoolean varVariant varUnknown varShortInt varByte varWord varLongWord varInt64
  varStrArg varAny varString varTypeMask varArray varByRef varUString erNoError erCannotImport erInvalidType
  erInternalError erInvalidHeader erInvalidOpcode erInvalidOpcodeParameter erNoMainProc erOutOfGlobalVarsRange
  erOutOfProcRange erOutOfRange erOutOfStackRange erTypeMismatch erUnexpectedEof erVersionError erDivideByZero
  erMathError erCouldNotCallProc erOutOfRecordRange erOutOfMemory erException erNullPointerException
  erNullVariantError erInterfaceNotSupported erCustomError`);

export const LANGUAGE_USES: string[] = [
  ...FUNCTIONS.map((declaration) => callOf(declaration)),
  ...TYPES.map((type) => `v_longint := SizeOf(v_${type.toLowerCase()})`),
  ...CONSTANTS.map((name) => `Format('', [${name}])`),
];
