import type { RegistryValue } from "../../kinds/registry-value";
import type { KeyPath } from "../../registry/keys";
import { isInForeignArea, isSharedKey, usualKey } from "../../registry/shared-keys";
import { literal } from "../../text/template";
import type { RegKey } from "./reg-file";

export type Place = Pick<RegistryValue, "root" | "key" | "view">;

// Of the classes, only these differ between the views.
const CLASS = String.raw`(?=\\(?:clsid|directshow|interface|media type|mediafoundation)(?:\\|$))`;

const MARKS_32_BIT = [
  /^(HKLM\\software)\\wow6432node(?=$|\\(?!classes(?:\\|$)))/i,
  new RegExp(String.raw`^(HKLM\\software)\\wow6432node(?=\\classes${CLASS})`, "i"),
  new RegExp(String.raw`^(HKCR|(?:HKLM|HKCU|HKU\\[^\\]+)\\software\\classes)\\wow6432node${CLASS}`, "i"),
];

const MAY_BE_REDIRECTED = /^(HKCR|HKLM\\software|(HKCU|HKU\\[^\\]+)\\software\\(classes|wow6432node))(\\|$)/i;

/** Windows adds "(x86)" to these when a 32-bit program writes them, unless it asks for the 64-bit view. */
const REWRITTEN_DATA = /^%(common)?programfiles%/i;

/** Regedit writes into Windows' own view, which is not the usual one of a 32-bit product. */
export function placeOf({ root, names }: RegKey, data: string, is32BitProduct: boolean): Place {
  const path = [root, ...names].join("\\");
  const keyIn = (full: string): string => literal(full.slice(root.length + 1));
  const mark = MARKS_32_BIT.find((pattern) => pattern.test(path));
  if (mark) return { root, key: keyIn(path.replace(mark, "$1")), view: "32" };
  const differs = is32BitProduct && (MAY_BE_REDIRECTED.test(path) || REWRITTEN_DATA.test(data));
  return { root, key: keyIn(path), view: differs ? "native" : "default" };
}

/** Shared keys in which each program adds values or a key under a name of its own. */
const SIGN_UP_KEYS = /(\\currentversion\\(run|runonce|uninstall\\.+)|\\registeredapplications|\\openwithprogids)$/;

/** Whether a value there is likely to have been Windows' or another program's before Setup changed it. */
export function belongsToOthers(path: KeyPath): boolean {
  return (isSharedKey(path) || isInForeignArea(path)) && !SIGN_UP_KEYS.test(usualKey(path));
}
