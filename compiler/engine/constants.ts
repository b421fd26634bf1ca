import { words } from "./words";

/** Constants that stand for something of the user who runs Setup. */
export const USER_CONSTANTS: readonly string[] = words(`username userdesktop userstartmenu userprograms userstartup
  userappdata userdocs usertemplates userfavorites usersendto userfonts localappdata userpf usercf usersavedgames`);

/** Constant names are case-sensitive. */
export const CONSTANTS: readonly string[] = [
  ...USER_CONSTANTS,
  ...words(`app src srcexe tmp win sys sd syswow64 sysnative group groupname computername dao cmd wizardhwnd log
    language uninstallexe sysuserinfoname sysuserinfoorg userinfoname userinfoorg userinfoserial`),
  ...words(`commonfonts commonpf commonpf32 commonpf64 commoncf commoncf32 commoncf64 commondesktop commonstartmenu
    commonprograms commonstartup commonappdata commondocs commontemplates`),
  ...words(`autopf autopf32 autopf64 autocf autocf32 autocf64 autodesktop autostartmenu autoprograms autostartup
    autoappdata autodocs autotemplates autofavorites autofonts`),
  ...words("dotnet11 dotnet20 dotnet2032 dotnet2064 dotnet40 dotnet4032 dotnet4064"),
  "\\",
];

export const RENAMED_CONSTANTS: ReadonlyMap<string, string> = new Map([
  ["sendto", "usersendto"],
  ...words("fonts pf pf32 pf64 cf cf32 cf64").map((name) => [name, `common${name}`] as const),
]);

/** Constants that only registry data may hold, with the value types that allow them. */
export const REGISTRY_CONSTANTS: ReadonlyMap<string, readonly string[]> = new Map([
  ["olddata", ["string", "expandsz", "multisz"]],
  ["break", ["multisz"]],
]);

/** Constants with arguments. `shape` tests what follows the prefix, with nested constants masked. */
export const CONSTANT_FORMS: readonly { prefix: string; usage: string; shape?: RegExp }[] = [
  { prefix: "%", usage: "{%NAME|Default}" },
  { prefix: "param:", usage: "{param:Name|Default}" },
  { prefix: "code:", usage: "{code:Function|Parameter}" },
  { prefix: "drive:", usage: "{drive:Path}" },
  { prefix: "cm:", usage: "{cm:Name,Argument}, with at most nine arguments", shape: /^[^,]*(,[^,]*){0,9}$/ },
  { prefix: "ini:", usage: "{ini:Filename,Section,Key|Default}", shape: /^[^,]+,[^|,]*,/ },
  { prefix: "reg:", usage: "{reg:HKxx\\Subkey,ValueName|Default}", shape: /^HK(A|CR|CU|LM|U|CC)(32|64)?\\[^|,]*,/i },
];

export const ARCHITECTURES: readonly string[] = words(
  "arm32compatible arm64 win64 x64 x64os x64compatible x86 x86os x86compatible",
);
