const CURRENT_VERSION = "software\\microsoft\\windows\\currentversion";

/** Keys that Windows owns and many programs write under. Their ancestors are shared too. */
const SHARED_KEYS = [
  "control panel\\desktop",
  "environment",
  "software\\classes\\*\\shell",
  "software\\classes\\applications",
  "software\\classes\\clsid",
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
  "software\\wow6432node",
  `${CURRENT_VERSION}\\app paths`,
  `${CURRENT_VERSION}\\explorer`,
  `${CURRENT_VERSION}\\policies`,
  `${CURRENT_VERSION}\\run`,
  `${CURRENT_VERSION}\\runonce`,
  `${CURRENT_VERSION}\\uninstall`,
  "system\\currentcontrolset\\control\\session manager\\environment",
  "system\\currentcontrolset\\services\\eventlog\\application",
];

export function isSharedKey(key: string): boolean {
  const prefix = `${key.toLowerCase().replace(/^software\\wow6432node\\/, "software\\")}\\`;
  return SHARED_KEYS.some((shared) => `${shared}\\`.startsWith(prefix));
}

/** Whether the key lies where Windows or other programs may keep values too, though it is not known to be shared. */
export function isInForeignArea(key: string): boolean {
  return /^(system\\|software\\(wow6432node\\)?(microsoft\\|policies\\|classes\\\.[^\\]*$))/i.test(key);
}

/** The ancestors that writing `key` may have to create, outermost first. */
export function ownAncestors(key: string): string[] {
  const names = key.split("\\");
  return names
    .slice(0, -1)
    .map((_name, index) => names.slice(0, index + 1).join("\\"))
    .filter((ancestor) => !isSharedKey(ancestor));
}
