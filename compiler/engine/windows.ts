// The names that scripts use for numbers and files of Windows.
import { words } from "./words";

export const ATTRIBUTES = { readonly: 0x1, hidden: 0x2, system: 0x4, notcontentindexed: 0x2000 };

export const SHOW_COMMANDS = { runhidden: 0, normal: 1, runmaximized: 3, runminimized: 7 };

/** HKA is the engine's own: HKLM or HKCU, as the install mode says. */
export const REGISTRY_ROOTS = {
  HKA: 1,
  HKCR: 0x80000000,
  HKCU: 0x80000001,
  HKLM: 0x80000002,
  HKU: 0x80000003,
  HKCC: 0x80000005,
};

/** Security identifiers: the authority, then the sub-authorities. */
export const ACCOUNTS = {
  admins: [5, 32, 544],
  authusers: [5, 11],
  creatorowner: [3, 0],
  everyone: [1, 0],
  guests: [5, 32, 546],
  iisiusrs: [5, 32, 568],
  networkservice: [5, 20],
  powerusers: [5, 32, 547],
  service: [5, 19],
  system: [5, 18],
  users: [5, 32, 545],
};

export const FILE_ACCESS = { full: 0x1f01ff, modify: 0x1301bf, readexec: 0x1200a9 };
export const REGISTRY_ACCESS = { full: 0xf003f, modify: 0x3001f, read: 0x20019 };

const run = (first: number, names: readonly string[]): [string, number][] =>
  names.map((name, index) => [name, first + index]);

/** Virtual key codes by name. Punctuation is as on a US keyboard, and / is the one on the number pad. */
export const KEYS: ReadonlyMap<string, number> = new Map([
  ...run(0x08, ["bksp", "tab"]),
  ...run(0x0d, ["enter"]),
  ...run(0x1b, ["esc"]),
  ...run(0x20, words("space pgup pgdn end home left up right down")),
  ...run(0x2d, ["ins", "del"]),
  ...run(0x30, [..."0123456789"]),
  ...run(0x41, [..."abcdefghijklmnopqrstuvwxyz"]),
  ...run(
    0x70,
    Array.from({ length: 24 }, (_, index) => `f${index + 1}`),
  ),
  ...run(0x6f, ["/"]),
  ...run(0xba, [...";=,-."]),
  ...run(0xc0, ["`"]),
  ...run(0xdb, [..."[\\]'"]),
]);
export const KEY_MODIFIERS = { "shift+": 0x100, "ctrl+": 0x200, "^": 0x200, "alt+": 0x400 };

/** Replacing one of these in the system folder breaks Windows. */
export const CORE_SYSTEM_FILES: readonly string[] = words(`advapi32.dll comctl32.dll comdlg32.dll gdi32.dll kernel32.dll
  mscoree.dll riched32.dll shdocvw.dll shell32.dll shlwapi.dll urlmon.dll user32.dll uxtheme.dll wininet.dll`);

/** Registering one of these from another folder breaks the programs that share it. */
export const SHARED_SYSTEM_FILES: readonly string[] = words(
  "comcat.dll msvbvm50.dll msvbvm60.dll oleaut32.dll olepro32.dll stdole2.tlb",
);

/** As ranges. */
export const CODE_PAGES: readonly (readonly [number, number])[] =
  `37 437 500 708 720 737 775 850 852 855 857-858 860-866
  869-870 874-875 932 936 949-950 1026 1047 1140-1149 1250-1258 1361 10000-10082 20000-21866 28591-28605 38598
  50220-50229 51949 52936 54936 57002-57011 65000-65001`
    .split(/\s+/)
    .map((range) => [Number.parseInt(range, 10), Number(range.split("-").at(-1))]);

export const SYSTEM_ENVIRONMENT_KEY = "system\\currentcontrolset\\control\\session manager\\environment";
