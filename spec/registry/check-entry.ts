import { testsOf } from "../conditions/condition";
import { variablesIn } from "../entries/variables-in";
import { type Context, type Entry, error, type Finding, warning } from "../kinds/kind";
import type { RegistryValue } from "../kinds/registry-value";
import { isOpenConstant } from "../text/constants";
import { constantsIn, expandTemplate, literal, toTyped } from "../text/template";
import { findVariable } from "../variables/find-variable";
import { parseInteger, toRegistryData } from "./data";
import { namesOf, parseAddress, productKey, ROOT_NAMES } from "./keys";
import { isEnvironmentKey, isInForeignArea, isSharedKey, usualKey } from "./shared-keys";
import { surveyOf } from "./survey";

type Findings = Generator<Finding<RegistryValue>>;

const MAX_KEY_NAME = 255;

function* checkKey({ root, key }: RegistryValue, { spec }: Context): Findings {
  const names = namesOf(key);
  const pasted = parseAddress(key);
  const canBeMachineWide = root === "HKLM" || (root === "HKA" && spec.install.scope !== "user");
  if (pasted) {
    const fix = { title: "Move it there", values: pasted };
    yield error("key", "root-in-key", "The key starts with a root, which has its own field.", fix);
  } else if (names.join("\\") !== key) {
    const fix = { title: "Remove it", values: { key: names.join("\\") } };
    yield error("key", "invalid-key", "The key has a backslash too many.", fix);
  } else if (names.some((name) => name.length > MAX_KEY_NAME)) {
    yield error("key", "invalid-key", `Each part of a key has at most ${MAX_KEY_NAME} characters.`);
  } else if (canBeMachineWide && !/^(software$|system$|\{[^{])/i.test(names[0] ?? "")) {
    const fix = { title: "Put it under Software", values: { key: `Software\\${key}` } };
    yield error("key", "invalid-key", "Windows allows no new key at the top of HKEY_LOCAL_MACHINE.", fix);
  } else if (root === "HKU" && !/^(\.default$|s-1-|\{[^{])/i.test(names[0] ?? "")) {
    const fix = { title: "Put it under .DEFAULT", values: { key: `.DEFAULT\\${key}` } };
    yield error("key", "invalid-key", "A key of HKEY_USERS starts with .DEFAULT or with an account's SID.", fix);
  }
}

function* checkRoot({ root, key, condition }: RegistryValue, { spec }: Context): Findings {
  // The author has thought of the scope, if the entry asks for it.
  if (root === "HKA" || (condition && testsOf(condition).some(({ type }) => type === "scope"))) return;
  const keys = { HKLM: key, HKCU: key, HKCR: `Software\\Classes\\${key}`, HKU: undefined, HKCC: undefined };
  const fix = keys[root]
    ? { title: "Follow the install scope", values: { root: "HKA" as const, key: keys[root] } }
    : undefined;
  if (root !== "HKCU" && spec.install.scope !== "machine") {
    const message = `An install for the current user has no right to write to ${ROOT_NAMES[root]}.`;
    yield error("root", "root-needs-admin", message, fix);
  } else if (root === "HKCU" && spec.install.scope === "machine") {
    const message = "Only the administrator who approves the install gets this value, not the PC's other users.";
    yield warning("root", "per-user-root", message, fix);
  }
}

/** Judges the deletion of a whole key by the worst that it can come to: with its fields and variables left empty. */
function* checkKeyDeletion(item: RegistryValue, { spec }: Context): Findings {
  const atInstall = item.action === "deleteKey";
  const field = atInstall ? "action" : "onUninstall";
  const fix = atInstall
    ? undefined
    : { title: "Remove only what Setup wrote", values: { onUninstall: "removeValue" as const } };
  const emptied = expandTemplate(item.key, (constant) => (isOpenConstant(constant) ? "" : "x"));
  const path = { root: item.root, key: namesOf(literal(emptied)).join("\\") };
  const shown = toTyped(path.key) || ROOT_NAMES[item.root];
  const unless = constantsIn(item.key).some(isOpenConstant) ? " An empty variable would leave just that key." : "";
  const ownKey = productKey(spec).toLowerCase();
  if (isSharedKey(path)) {
    const message = `Windows and other programs share ${shown}. Removing it would damage the PC.${unless}`;
    yield error<RegistryValue>(field, "removes-shared-key", message, fix);
  } else if (isInForeignArea(path)) {
    const message = `Windows or other programs may keep values in ${shown}, which would be removed too.${unless}`;
    yield warning<RegistryValue>(field, "removes-foreign-key", message, fix);
  } else if (ownKey.startsWith(`${usualKey(path)}\\`)) {
    const message = `The publisher's other programs keep their settings in ${shown} too, and would lose them.${unless}`;
    yield warning<RegistryValue>(field, "removes-publisher-key", message, fix);
  }
}

function* checkData({ type, data }: RegistryValue, { spec }: Context): Findings {
  const converted = toRegistryData(type, data);
  const isNumber = type === "dword" || type === "qword";
  if ("fault" in converted) {
    const fix = isNumber && data === "" ? { title: "Use 0", values: { data: "0" } } : undefined;
    yield error("data", "invalid-registry-data", converted.fault, fix);
    return;
  }
  const source = isNumber ? findVariable(spec, variablesIn(data)[0] ?? "") : undefined;
  const start = source?.entry.value ?? "";
  if (source && start !== "" && !start.includes("{") && parseInteger(start.replace(/^-/, "")) === undefined) {
    if (source.list === "controls" && source.entry.type === "checkbox") return;
    const message = `${source.entry.name} starts as "${start}", which is no number. Setup would stop with an error.`;
    yield warning("data", "not-a-number", message);
  }
}

export function* checkEntry(item: Entry<RegistryValue>, context: Context): Findings {
  const { action, type, name } = item;
  yield* checkKey(item, context);
  yield* checkRoot(item, context);
  if (action === "deleteKey" || (action === "write" && item.onUninstall === "removeKey")) {
    yield* checkKeyDeletion(item, context);
  }
  const writesValue = action === "write" && type !== "none";
  if (writesValue) yield* checkData(item, context);
  const isPath = name.toLowerCase() === "path" && isEnvironmentKey(item);
  if (isPath && (writesValue || action === "deleteValue")) {
    const message = `This would ${writesValue ? "replace" : "delete"} the whole PATH, and break other programs.`;
    yield error("name", "replaces-path", message);
  }
  if (writesValue && surveyOf(context.spec).overwritten.has(item.id)) {
    const message = `Another entry always writes ${toTyped(name) || "the default value"} in this key, after this one.`;
    yield warning("name", "duplicate-registry-value", message);
  }
}
