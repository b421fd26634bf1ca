import type { IniValue } from "../kinds/ini-value";
import { type Context, type Entry, error, type Finding, warning } from "../kinds/kind";
import { expandTemplate, toTyped } from "../text/template";
import { pathFault } from "../text/windows-path";
import { holdsSecret } from "../variables/dependencies";
import { iniFiles, USUAL_INI } from "./ini-files";

const NOT_ASCII = /\P{ASCII}/u;

export function* checkIniValue(item: Entry<IniValue>, { spec }: Context): Generator<Finding<IniValue>> {
  const plain = (source: string): string => expandTemplate(source, () => "x");
  const [section, key, value] = [plain(item.section), plain(item.key), plain(item.value)];
  const { encoding = "system", entries = [] } = iniFiles(spec).get(item.file.toLowerCase()) ?? {};
  const fault = pathFault(item.file) ?? (/\\$|^\{\w+\}$/.test(item.file) && "Add the file's name.");
  if (fault) yield error("file", "invalid-path", fault);
  if (section.includes("]") || section.trim() === "") {
    const fix = { title: "Mend it", values: { section: item.section.replace(/[[\]]/g, "").trim() } };
    yield error("section", "invalid-ini-name", "Write the section's name without brackets.", fix);
  }
  if (key.trim() === "") yield error("key", "missing-ini-key", "Give the value a key.");
  else if (/^\s*[;[]|=/.test(key)) yield error("key", "invalid-ini-name", "A key cannot hold = or start with ; or [.");
  if (/^\s|\s$|^(["']).*\1$/.test(value)) {
    const message = "Programs that ask Windows for this value get it without the spaces or quotes around it.";
    yield warning("value", "trimmed-ini-value", message);
  }
  if (holdsSecret(item.value, spec)) {
    yield warning("value", "stored-password", "The password will be readable in this file, and in Setup's log.");
  }

  const foreign = (["section", "key", "value"] as const).find((field) => NOT_ASCII.test(item[field]));
  if (foreign && encoding === "system") {
    const fix = { title: "Write the file as UTF-16", values: { encoding: "utf16" as const } };
    const message = "Windows writes ? for letters that the PC's code page lacks, unless the file is Unicode.";
    yield warning<IniValue>(foreign, "lossy-ini-text", message, fix);
  } else if (
    foreign &&
    foreign !== "value" &&
    encoding === "utf8" &&
    item.onUninstall !== "keep" &&
    item.onUninstall !== "removeFile"
  ) {
    yield warning(foreign, "lossy-ini-text", "Uninstalling cannot find this name in a UTF-8 file. Use ASCII letters.");
  }

  const isTwin = (other: Entry<IniValue>): boolean =>
    other.key.toLowerCase() === item.key.toLowerCase() &&
    (other.section || USUAL_INI.section).toLowerCase() === item.section.toLowerCase() &&
    (other.id === item.id || (other.component === "" && other.condition === null && other.onUpgrade === "overwrite"));
  if (key !== "" && (entries.findLast(isTwin)?.id ?? item.id) !== item.id) {
    yield warning("key", "duplicate-ini-value", `Another value always sets ${toTyped(item.key)} after this one.`);
  }
  if (item.onUninstall === "removeFile" && /^\{(win|sys)\}/.test(item.file)) {
    const fix = { title: "Remove only the value", values: { onUninstall: "removeValue" as const } };
    yield warning("onUninstall", "removes-foreign-file", "Windows or other programs may need this file.", fix);
  }
}
