import { type KeyPath, namesOf } from "./keys";

const CURRENT_VERSION = "software\\microsoft\\windows\\currentversion";

/** Keys that Windows owns and many programs write under. Their ancestors are shared too. */
const SHARED_KEYS = [
  "control panel\\desktop",
  "environment",
  "software\\classes\\*\\shell",
  "software\\classes\\applications",
  "software\\classes\\allfilesystemobjects\\shell",
  "software\\classes\\appid",
  "software\\classes\\clsid",
  "software\\classes\\drive\\shell",
  "software\\classes\\exefile\\shell",
  "software\\classes\\http",
  "software\\classes\\https",
  "software\\classes\\installer",
  "software\\classes\\lnkfile",
  "software\\classes\\local settings",
  "software\\classes\\mime",
  "software\\classes\\*\\shellex\\contextmenuhandlers",
  "software\\classes\\directory\\shellex\\contextmenuhandlers",
  "software\\classes\\directory\\background\\shell",
  "software\\classes\\directory\\shell",
  "software\\classes\\folder\\shell",
  "software\\classes\\interface",
  "software\\classes\\systemfileassociations",
  "software\\classes\\typelib",
  "software\\clients",
  "software\\microsoft\\windows nt\\currentversion",
  "software\\policies\\microsoft",
  "software\\registeredapplications",
  `${CURRENT_VERSION}\\app paths`,
  `${CURRENT_VERSION}\\explorer`,
  `${CURRENT_VERSION}\\policies`,
  `${CURRENT_VERSION}\\run`,
  `${CURRENT_VERSION}\\runonce`,
  `${CURRENT_VERSION}\\uninstall`,
  "system\\currentcontrolset\\control\\session manager\\environment",
  "system\\currentcontrolset\\services\\eventlog\\application",
];

const SHARED_WITH_ANCESTORS = new Set(
  SHARED_KEYS.flatMap((key) => key.split("\\").map((_name, index, names) => names.slice(0, index + 1).join("\\"))),
).add("");

/** The key as it would be spelled under HKEY_LOCAL_MACHINE or HKEY_CURRENT_USER, in any view. */
export function usualKey({ root, key }: KeyPath): string {
  const names = namesOf(key.toLowerCase()).filter((name) => name !== "wow6432node");
  if (root === "HKCR") return ["software", "classes", ...names].join("\\");
  return names.slice(root === "HKU" ? 1 : 0).join("\\");
}

/** Where Windows keeps the environment variables of a user or of the PC. */
export function isEnvironmentKey(path: KeyPath): boolean {
  return /(^|\\session manager\\)environment$/.test(usualKey(path));
}

export function isSharedKey(path: KeyPath): boolean {
  return SHARED_WITH_ANCESTORS.has(usualKey(path));
}

// Programs register in a key of their own right under these.
const OWN_SUBKEY = /^software\\microsoft\\windows\\currentversion\\app paths\\[^\\]/;

/** Whether the key lies where Windows or other programs may keep values too, though it is not known to be shared. */
export function isInForeignArea(path: KeyPath): boolean {
  const key = usualKey(path);
  const foreign =
    /^(system\\|control panel\\|software\\(microsoft\\|policies\\|classes\\\.[^\\]*(\\(openwith\w+|shell))?$))/;
  return foreign.test(key) && !OWN_SUBKEY.test(key);
}

/** The ancestors that writing a key may have to create, outermost first. */
export function ownAncestors({ root, key }: KeyPath): string[] {
  const names = namesOf(key);
  return names
    .slice(0, -1)
    .map((_name, index) => names.slice(0, index + 1).join("\\"))
    .filter((ancestor) => !isSharedKey({ root, key: ancestor }));
}
