import { RENAMED_CONSTANTS } from "@/compiler/engine/constants";
import type { Trial } from "../trial/trial";

const PROFILE = "C:\\Users\\name";
const LOCAL = `${PROFILE}\\AppData\\Local`;
const ROAMING = `${PROFILE}\\AppData\\Roaming`;
const USER_SHELL = `${ROAMING}\\Microsoft\\Windows`;
const COMMON_SHELL = "C:\\ProgramData\\Microsoft\\Windows";

const ON_EVERY_PC = new Map(
  Object.entries({
    sd: "C:",
    win: "C:\\Windows",
    sys: "C:\\Windows\\System32",
    cmd: "C:\\Windows\\System32\\cmd.exe",
    src: `${PROFILE}\\Downloads`,
    tmp: `${LOCAL}\\Temp\\is-A1B2C.tmp`,
    username: "name",
    computername: "PC",
    localappdata: LOCAL,
    userappdata: ROAMING,
    userpf: `${LOCAL}\\Programs`,
    usercf: `${LOCAL}\\Programs\\Common`,
    userdesktop: `${PROFILE}\\Desktop`,
    userdocs: `${PROFILE}\\Documents`,
    userfavorites: `${PROFILE}\\Favorites`,
    userfonts: `${LOCAL}\\Microsoft\\Windows\\Fonts`,
    usersavedgames: `${PROFILE}\\Saved Games`,
    usersendto: `${USER_SHELL}\\SendTo`,
    userstartmenu: `${USER_SHELL}\\Start Menu`,
    userprograms: `${USER_SHELL}\\Start Menu\\Programs`,
    userstartup: `${USER_SHELL}\\Start Menu\\Programs\\Startup`,
    usertemplates: `${USER_SHELL}\\Templates`,
    commonappdata: "C:\\ProgramData",
    commondesktop: "C:\\Users\\Public\\Desktop",
    commondocs: "C:\\Users\\Public\\Documents",
    commonfonts: "C:\\Windows\\Fonts",
    commonstartmenu: `${COMMON_SHELL}\\Start Menu`,
    commonprograms: `${COMMON_SHELL}\\Start Menu\\Programs`,
    commonstartup: `${COMMON_SHELL}\\Start Menu\\Programs\\Startup`,
    commontemplates: `${COMMON_SHELL}\\Templates`,
    "\\": "\\",
  }),
);

/** What an engine constant comes to on the trial's PC, for a user called "name". */
export function onTypicalPc(constant: string, { scope, architecture, context }: Trial): string | undefined {
  const name = (RENAMED_CONSTANTS.get(constant) ?? constant)
    .replace(/^auto/, scope === "user" ? "user" : "common")
    .replace(/^(user[pc]f)(32|64)$/, "$1");
  const isWin64 = architecture !== "x86";
  if (name === "syswow64") return `C:\\Windows\\${isWin64 ? "SysWOW64" : "System32"}`;
  if (name === "sysnative") return `C:\\Windows\\${isWin64 ? "Sysnative" : "System32"}`;

  const [, family, bits] = /^(commonpf|commoncf|dotnet20|dotnet40)(32|64)?$/.exec(name) ?? [];
  if (!family) return ON_EVERY_PC.get(name);
  const is64 = bits ? bits === "64" : context.spec.product.architecture !== "x86";
  const programFiles = isWin64 && !is64 ? "C:\\Program Files (x86)" : "C:\\Program Files";
  if (family === "commonpf") return programFiles;
  if (family === "commoncf") return `${programFiles}\\Common Files`;
  return `C:\\Windows\\Microsoft.NET\\Framework${is64 ? "64" : ""}\\${family === "dotnet20" ? "v2.0.50727" : "v4.0.30319"}`;
}
