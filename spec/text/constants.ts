import { CONSTANTS as ENGINE_CONSTANTS, REGISTRY_CONSTANTS, RENAMED_CONSTANTS } from "@/compiler/engine/constants";

/** A `rare` constant is offered only to those who search for it. */
export type Constant = { name: string; label: string; isFolder: boolean; canStartPath?: boolean; rare?: boolean };

const folder = (name: string, label: string): Constant => ({ name, label, isFolder: true });
const value = (name: string, label: string): Constant => ({ name, label, isFolder: false });
const rare = (constant: Constant): Constant => ({ ...constant, rare: true });

/** The engine's constants in plain words. Setup fills them in on the user's machine. */
export const CONSTANTS: readonly Constant[] = [
  folder("app", "Install folder"),
  folder("autopf", "Program Files, or the user's own programs folder"),
  folder("autoappdata", "Application data, following the install scope"),
  folder("commonappdata", "Application data of all users"),
  folder("localappdata", "The user's local application data"),
  folder("userappdata", "The user's roaming application data"),
  folder("autodocs", "Documents, following the install scope"),
  folder("autodesktop", "Desktop, following the install scope"),
  folder("autoprograms", "Start menu programs, following the install scope"),
  folder("group", "The product's Start menu folder"),
  folder("autostartup", "Startup folder, following the install scope"),
  folder("autocf", "Common Files"),
  folder("autofonts", "Fonts, following the install scope"),
  folder("sd", "System drive"),
  folder("win", "Windows folder"),
  folder("sys", "System folder"),
  folder("tmp", "Temporary folder, deleted when Setup ends"),
  folder("src", "Folder that Setup runs from"),
  folder("srcexe", "Setup's own file"),
  folder("uninstallexe", "The uninstaller"),
  folder("cmd", "The command interpreter, cmd.exe"),
  value("language", "Setup's language"),
  value("username", "User name"),
  value("computername", "Computer name"),
  ...[
    folder("autopf32", "32-bit Program Files, following the install scope"),
    folder("autopf64", "64-bit Program Files, following the install scope"),
    folder("autocf32", "32-bit Common Files, following the install scope"),
    folder("autocf64", "64-bit Common Files, following the install scope"),
    folder("autostartmenu", "Top of the Start menu, following the install scope"),
    folder("autotemplates", "Templates, following the install scope"),
    folder("commonpf", "Program Files"),
    folder("commonpf32", "32-bit Program Files"),
    folder("commonpf64", "64-bit Program Files"),
    folder("commoncf", "Common Files of all users"),
    folder("commoncf32", "32-bit Common Files of all users"),
    folder("commoncf64", "64-bit Common Files of all users"),
    folder("commondesktop", "Desktop of all users"),
    folder("commondocs", "Documents of all users"),
    folder("commonfonts", "Fonts of all users"),
    folder("commonprograms", "Start menu programs of all users"),
    folder("commonstartmenu", "Top of the Start menu of all users"),
    folder("commonstartup", "Startup folder of all users"),
    folder("commontemplates", "Templates of all users"),
    folder("userpf", "The user's programs folder"),
    folder("usercf", "The user's Common Files"),
    folder("userdesktop", "The user's desktop"),
    folder("userdocs", "The user's documents"),
    folder("userfavorites", "The user's favourites"),
    folder("userfonts", "The user's fonts"),
    folder("userprograms", "The user's Start menu programs"),
    folder("usersavedgames", "The user's saved games"),
    folder("usersendto", "The user's Send to menu"),
    folder("userstartmenu", "Top of the user's Start menu"),
    folder("userstartup", "The user's Startup folder"),
    folder("usertemplates", "The user's templates"),
    folder("syswow64", "32-bit system folder"),
    folder("sysnative", "64-bit system folder, for 32-bit programs"),
    folder("dotnet20", ".NET Framework 2.0 to 3.5"),
    folder("dotnet40", ".NET Framework 4"),
    folder("dotnet4032", "32-bit .NET Framework 4"),
    folder("dotnet4064", "64-bit .NET Framework 4"),
    folder("log", "Setup's log file, if it writes one"),
    value("groupname", "Name of the product's Start menu folder"),
    value("sysuserinfoname", "Owner that Windows is registered to"),
    value("sysuserinfoorg", "Organisation that Windows is registered to"),
    value("userinfoname", "Name from the user information page"),
    value("userinfoorg", "Organisation from the user information page"),
    value("userinfoserial", "Serial number from the user information page"),
    value("wizardhwnd", "Handle of the wizard's window"),
  ].map(rare),
];

/** The product's own values, which are filled in when the installer is built. */
export const PRODUCT_CONSTANTS: readonly Constant[] = [
  value("product:name", "Product name"),
  value("product:version", "Version"),
  value("product:fileVersion", "Version as four numbers"),
  value("product:publisher", "Publisher"),
  value("product:website", "Website"),
  value("product:appId", "App ID"),
  value("product:bareAppId", "App ID without braces"),
  value("product:architecture", "Architecture: x86, x64 or arm64"),
  value("product:configuration", "Name of the build configuration"),
];

const BY_NAME = new Map([...CONSTANTS, ...PRODUCT_CONSTANTS].map((constant) => [constant.name, constant]));
const UNLISTED = new Set([...ENGINE_CONSTANTS, ...REGISTRY_CONSTANTS.keys()]);

/** Whether the text starts like a constant with arguments, such as `reg:HKLM\Key,Name` or `%PATH`. */
export function takesArguments(text: string): boolean {
  return /^(?:(?:reg|ini|param|code|cm|drive):|%[A-Za-z_])/.test(text);
}

/** Whether the value comes from people or from their PC's settings, and so may be anything, or empty. */
export function isOpenConstant(constant: string): boolean {
  return /[:%]|^(sys)?userinfo/.test(constant);
}

/** The variable that a constant such as `var:Port` stands for. */
export function variableIn(constant: string): string | undefined {
  return /^var:([a-z]\w*)$/i.exec(constant)?.[1];
}

/** The message that a constant such as `msg:ButtonNext` stands for. */
function messageIn(constant: string): string | undefined {
  return /^msg:([A-Za-z_]\w*)$/.exec(constant)?.[1];
}

export function findConstant(name: string): Constant | undefined {
  const listed = BY_NAME.get(RENAMED_CONSTANTS.get(name) ?? name);
  if (listed) return listed;
  const message = messageIn(name);
  if (message) return value(name, message);
  const isKnown = variableIn(name) || takesArguments(name) || UNLISTED.has(name);
  return isKnown ? { ...value(name, variableIn(name) ?? name), canStartPath: !name.startsWith("cm:") } : undefined;
}
