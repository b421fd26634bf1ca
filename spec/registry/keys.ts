import type { Spec } from "../schema";
import { literal, toTyped } from "../text/template";

export const ROOT_NAMES = {
  HKA: "HKEY_AUTO",
  HKLM: "HKEY_LOCAL_MACHINE",
  HKCU: "HKEY_CURRENT_USER",
  HKCR: "HKEY_CLASSES_ROOT",
  HKU: "HKEY_USERS",
  HKCC: "HKEY_CURRENT_CONFIG",
} as const;

export type Root = keyof typeof ROOT_NAMES;

export const ROOTS = Object.keys(ROOT_NAMES) as Root[];

/** `key` is a template. It is empty for the root itself. */
export type KeyPath = { root: Root; key: string };

export function namesOf(key: string): string[] {
  // A constant such as `{reg:HKLM\Software\Acme,Key}` is part of one name.
  if (key.includes("{")) return key.match(/(?:\{\{|\{[^}]*\}|[^\\])+/g) ?? [];
  return key.split("\\").filter(Boolean);
}

/** The same for every spelling of a key. */
export function keyId({ root, key }: KeyPath): string {
  return [root, ...namesOf(key)].join("\\").toLowerCase();
}

export function childKey({ root, key }: KeyPath, name: string): KeyPath {
  return { root, key: [...namesOf(key), ...namesOf(name)].join("\\") };
}

export function parentKey({ root, key }: KeyPath): KeyPath {
  return { root, key: namesOf(key).slice(0, -1).join("\\") };
}

/** Whether `path` is `ancestor` or lies under it. */
export function isWithin(path: KeyPath, ancestor: KeyPath): boolean {
  return `${keyId(path)}\\`.startsWith(`${keyId(ancestor)}\\`);
}

const productKeys = new WeakMap<Spec["product"], string>();

/** Where programs customarily keep their settings. An entry without a key goes there. */
export function productKey({ product }: Pick<Spec, "product">): string {
  const known = productKeys.get(product);
  if (known) return known;
  const names = ["Software", product.publisher, product.name].map((name) => name.replaceAll("\\", " ").trim());
  // The designer shows the project before its variables are filled in, and they must stay variables.
  const key = literal(names.filter(Boolean).join("\\")).replace(/\{(\{(?:var|product):\w+\})/gi, "$1");
  productKeys.set(product, key);
  return key;
}

export function addressOf({ root, key }: KeyPath): string {
  return [ROOT_NAMES[root], ...namesOf(key).map(toTyped)].join("\\");
}

/** Reads a template that starts with a root, as regedit, a .reg file or PowerShell writes it. */
export function parseAddress(address: string): KeyPath | undefined {
  const bare = address.trim().replace(/^\[(.*)\]$|^"(.*)"$/s, "$1$2");
  // Regedit starts with the word for "Computer" in the language of Windows.
  const [, name = "", rest = ""] = /^(?:[^\\]*\\(?=hkey_)|computer\\)?(hk\w+):?(?:\\(.*))?$/is.exec(bare) ?? [];
  const root = ROOTS.find((short) => short === name.toUpperCase() || ROOT_NAMES[short] === name.toUpperCase());
  return root && { root, key: namesOf(rest).join("\\") };
}
