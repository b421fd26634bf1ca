/** The registry and INI files. */
export const REGISTRY_FUNCTIONS: readonly string[] = [
  "function DecrementSharedCount(const Is64Bit: Boolean; const Filename: String): Boolean",
  "procedure DeleteIniEntry(const Section, Key, Filename: String)",
  "procedure DeleteIniSection(const Section, Filename: String)",
  "function GetIniBool(const Section, Key: String; const Default: Boolean; const Filename: String): Boolean",
  "function GetIniInt(const Section, Key: String; const Default, Min, Max: LongInt; const Filename: String): LongInt",
  "function GetIniString(const Section, Key, Default, Filename: String): String",
  "function GetPreviousData(const ValueName, DefaultValueData: String): String",
  "procedure IncrementSharedCount(const Is64Bit: Boolean; const Filename: String; const AlreadyExisted: Boolean)",
  "function IniKeyExists(const Section, Key, Filename: String): Boolean",
  "function IsIniSectionEmpty(const Section, Filename: String): Boolean",
  "function RegDeleteKeyIfEmpty(const RootKey: Integer; const SubkeyName: String): Boolean",
  "function RegDeleteKeyIncludingSubkeys(const RootKey: Integer; const SubkeyName: String): Boolean",
  "function RegDeleteValue(const RootKey: Integer; const SubKeyName, ValueName: String): Boolean",
  "function RegGetSubkeyNames(const RootKey: Integer; const SubKeyName: String; var Names: TArrayOfString): Boolean",
  "function RegGetValueNames(const RootKey: Integer; const SubKeyName: String; var Names: TArrayOfString): Boolean",
  "function RegKeyExists(const RootKey: Integer; const SubKeyName: String): Boolean",
  `function RegQueryBinaryValue(const RootKey: Integer; const SubKeyName, ValueName: String; var ResultStr:
    AnsiString): Boolean`,
  `function RegQueryDWordValue(const RootKey: Integer; const SubKeyName, ValueName: String; var ResultDWord:
    Cardinal): Boolean`,
  `function RegQueryMultiStringValue(const RootKey: Integer; const SubKeyName, ValueName: String; var ResultStr:
    String): Boolean`,
  `function RegQueryStringValue(const RootKey: Integer; const SubKeyName, ValueName: String; var ResultStr:
    String): Boolean`,
  "function RegValueExists(const RootKey: Integer; const SubKeyName, ValueName: String): Boolean",
  `function RegWriteBinaryValue(const RootKey: Integer; const SubKeyName, ValueName: String; const Data:
    AnsiString): Boolean`,
  `function RegWriteDWordValue(const RootKey: Integer; const SubKeyName, ValueName: String; const Data: Cardinal):
    Boolean`,
  "function RegWriteExpandStringValue(const RootKey: Integer; const SubKeyName, ValueName, Data: String): Boolean",
  "function RegWriteMultiStringValue(const RootKey: Integer; const SubKeyName, ValueName, Data: String): Boolean",
  "function RegWriteStringValue(const RootKey: Integer; const SubKeyName, ValueName, Data: String): Boolean",
  "function SetIniBool(const Section, Key: String; const Value: Boolean; const Filename: String): Boolean",
  "function SetIniInt(const Section, Key: String; const Value: LongInt; const Filename: String): Boolean",
  "function SetIniString(const Section, Key, Value, Filename: String): Boolean",
  "function SetPreviousData(const PreviousDataKey: Integer; const ValueName, ValueData: String): Boolean",
];
