import { helpFor, helpTable } from "./help-table";

const PLAIN = helpTable(`
app: The install folder. It is known once the folder page is left.
src: The folder that Setup runs from.
srcexe: The path of Setup itself.
tmp: A private folder that is deleted when Setup ends.
win: The Windows folder.
sys: The system folder: the 64-bit one in 64-bit mode, otherwise the 32-bit one.
syswow64: The folder of 32-bit system files.
sysnative: The folder of the system files of Windows' own architecture.
sd: The drive that Windows is on, such as C:.
group: The product's Start menu folder.
groupname: The name of the product's Start menu folder, without its path.
computername: The name of the PC.
username: The account that runs Setup, which may be an administrator's and not the user's.
localappdata: The user's application data that stays on this PC.
dao: The folder of Microsoft's old Data Access Objects.
cmd: The path of the command interpreter.
wizardhwnd: The handle of the wizard's window, as a number.
log: The path of the log, or nothing.
language: The name of the chosen language.
uninstallexe: The path of the uninstaller.
sysuserinfoname: The name to which Windows is registered.
sysuserinfoorg: The organisation to which Windows is registered.
userinfoname: The name from the user information page.
userinfoorg: The organisation from the user information page.
userinfoserial: The serial number from the user information page.
olddata: What the registry value held before.
break: Divides the texts of a registry list.
param: The value of a command-line switch such as /Name=value, or the default.
code: What a function of [Code] gives for the parameter.
drive: The drive of a path, or its server and share.
cm: A text of [CustomMessages], with %1 to %9 filled in.
ini: A value from an INI file, or the default.
reg: A text value from the registry, or the default.
`);

const FOLDERS = helpTable(`
pf: The folder for programs
cf: The folder for files that programs share
desktop: The desktop
startmenu: The top of the Start menu
programs: The Start menu's list of programs
startup: The folder of shortcuts that start at sign-in
appdata: Application data
docs: Documents
templates: Document templates
favorites: Favourites
sendto: The Send to menu
fonts: The fonts folder
savedgames: Saved games
`);

const OWNERS: Record<string, string> = {
  auto: "of everyone or of the current user, following the install scope",
  common: "of everyone on the PC",
  user: "of the account that runs Setup",
};

/** `name` is a constant without its braces, or the prefix of one that takes arguments. */
export function constantHelp(name: string): string | undefined {
  if (name === "\\") return "A backslash, unless what stands before it ends in one.";
  if (name === "%") return "The value of an environment variable, or the default.";
  const [, framework, owner = "", folder = "", bits] =
    /^(?:dotnet(\d\d)|(auto|common|user)([a-z]+))(32|64)?$/.exec(name) ?? [];
  const view = bits ? ` The ${bits}-bit one.` : "";
  if (framework) return `The folder of .NET Framework ${[...framework].join(".")}. An error if that is missing.${view}`;
  const what = helpFor(FOLDERS, folder);
  return what ? `${what}, ${OWNERS[owner]}.${view}` : helpFor(PLAIN, name.replace(/:$/, ""));
}
