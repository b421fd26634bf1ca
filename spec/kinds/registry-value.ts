import { gateFields, gateOf } from "../conditions/field";
import { toRegistryData } from "../registry/data";
import { isInForeignArea, isSharedKey, ownAncestors } from "../registry/shared-keys";
import { literal, toTyped } from "../text/template";
import { choice, template, type ValuesOf } from "./fields";
import { type Context, type EntryKind, error, type Finding, warning } from "./kind";

export const registryValueFields = {
  root: choice({ label: "Root" }, [
    {
      value: "HKA",
      label: "Follow the install scope",
      help: "HKEY_LOCAL_MACHINE for everyone, else HKEY_CURRENT_USER.",
    },
    { value: "HKLM", label: "HKEY_LOCAL_MACHINE" },
    { value: "HKCU", label: "HKEY_CURRENT_USER" },
  ]),
  key: template({ label: "Key" }),
  type: choice({ label: "Type" }, [
    { value: "string", label: "Text (REG_SZ)" },
    { value: "expandsz", label: "Text with %variables% (REG_EXPAND_SZ)" },
    { value: "multisz", label: "List of texts (REG_MULTI_SZ)", help: "One text on each line." },
    { value: "dword", label: "32-bit number (REG_DWORD)" },
    { value: "qword", label: "64-bit number (REG_QWORD)" },
    { value: "binary", label: "Bytes (REG_BINARY)" },
    { value: "none", label: "No value, only the key" },
  ]),
  name: template({ label: "Value name", help: "The key's default value if empty." }),
  data: template({ label: "Data" }),
  onUpgrade: choice({ label: "If it exists already" }, [
    { value: "overwrite", label: "Overwrite it" },
    { value: "keep", label: "Keep what is there", help: "For settings that people may have changed." },
  ]),
  onUninstall: choice({ label: "On uninstall" }, [
    { value: "removeValue", label: "Remove the value", help: "Keys that are left empty go too." },
    { value: "removeKey", label: "Remove the whole key", help: "With all that your program stored in it." },
    { value: "keep", label: "Leave it" },
  ]),
  ...gateFields(),
};

export type RegistryValue = ValuesOf<typeof registryValueFields>;

const MAX_KEY_NAME = 255;

const PASTED_ROOT = /^(?:computer\\)?(hklm|hkey_local_machine|hkcu|hkey_current_user|hkcr|hkey_classes_root)\\/i;

function splitPastedKey(key: string): Partial<RegistryValue> | undefined {
  const [prefix, root = ""] = PASTED_ROOT.exec(key) ?? [];
  if (!prefix) return undefined;
  const rest = key.slice(prefix.length);
  if (/hkcr|classes/i.test(root)) return { root: "HKA", key: `Software\\Classes\\${rest}` };
  return { root: /hklm|machine/i.test(root) ? "HKLM" : "HKCU", key: rest };
}

function* checkKey({ root, key }: RegistryValue, { spec }: Context): Generator<Finding<RegistryValue>> {
  const names = key.split("\\");
  const pasted = splitPastedKey(key);
  const canBeMachineWide = root === "HKLM" || (root === "HKA" && spec.install.scope !== "user");
  if (pasted) {
    yield error("key", "root-in-key", "The key starts with a root, which has its own field.", {
      title: "Move it there",
      values: pasted,
    });
  } else if (names.includes("")) {
    const fix = { title: "Remove it", values: { key: names.filter(Boolean).join("\\") } };
    yield error("key", "invalid-key", "The key has a backslash too many.", fix);
  } else if (names.some((name) => name.length > MAX_KEY_NAME)) {
    yield error("key", "invalid-key", `Each part of a key has at most ${MAX_KEY_NAME} characters.`);
  } else if (canBeMachineWide && !/^(software|system)$/i.test(names[0] ?? "")) {
    const fix = { title: "Put it under Software", values: { key: `Software\\${key}` } };
    yield error("key", "invalid-key", "Windows allows no new key at the top of HKEY_LOCAL_MACHINE.", fix);
  }

  const followScope = { title: "Follow the install scope", values: { root: "HKA" as const } };
  if (root === "HKLM" && spec.install.scope !== "machine") {
    const message = "An install for the current user has no right to write to HKEY_LOCAL_MACHINE.";
    yield error("root", "root-needs-admin", message, followScope);
  } else if (root === "HKCU" && spec.install.scope === "machine") {
    const message = "Only the administrator who approves the install gets this value, not the PC's other users.";
    yield warning("root", "per-user-root", message, followScope);
  }
}

function* checkRemoval({ key, name, type, onUninstall }: RegistryValue): Generator<Finding<RegistryValue>> {
  const fix = { title: "Remove only the value", values: { onUninstall: "removeValue" as const } };
  if (onUninstall === "removeKey" && isSharedKey(key)) {
    const message = `Windows and other programs share ${toTyped(key)}. Removing it would damage the PC.`;
    yield error("onUninstall", "removes-shared-key", message, fix);
  } else if (onUninstall === "removeKey" && isInForeignArea(key)) {
    const message = `Windows or other programs may keep values in ${toTyped(key)}, which uninstalling would remove.`;
    yield warning("onUninstall", "removes-foreign-key", message, fix);
  }
  if (type !== "none" && /(^|\\session manager\\)environment$/i.test(key) && name.toLowerCase() === "path") {
    yield error("name", "replaces-path", "This would replace the whole PATH, and break other programs.");
  }
}

function flagsOf({ key, type, onUpgrade, onUninstall }: RegistryValue): string {
  const hasValue = type !== "none";
  const flags = {
    createvalueifdoesntexist: hasValue && onUpgrade === "keep",
    uninsdeletevalue: hasValue && onUninstall === "removeValue",
    uninsdeletekeyifempty: onUninstall === "removeValue" && !isSharedKey(key),
    uninsdeletekey: onUninstall === "removeKey",
  };
  return Object.entries(flags)
    .flatMap(([flag, isSet]) => (isSet ? [flag] : []))
    .join(" ");
}

export const registryValue: EntryKind<RegistryValue> = {
  label: "Registry value",
  fields: registryValueFields,

  fallbacks(_item, { spec: { product } }) {
    const names = ["Software", product.publisher, product.name].map((name) => name.replaceAll("\\", " ").trim());
    return { key: literal(names.filter(Boolean).join("\\")) };
  },

  unused: ({ type }) => (type === "none" ? ["name", "data", "onUpgrade"] : []),

  multiline: ({ type }) => (type === "multisz" ? ["data"] : []),

  summary({ root, key, type, name, data }) {
    const value = `${toTyped(name) || "(Default)"}${data && ` = ${toTyped(data)}`}`;
    return { title: type === "none" ? "Key only" : value, detail: `${root}\\${toTyped(key)}` };
  },

  *check(item, context) {
    yield* checkKey(item, context);
    const data = toRegistryData(item.type, item.data);
    if ("fault" in data) yield error("data", "invalid-registry-data", data.fault);
    yield* checkRemoval(item);
  },

  *emit(item) {
    const { root, key, type } = item;
    // Uninstall works backwards, so parents listed first are removed last, and only when nothing else is in them.
    for (const ancestor of item.onUninstall === "keep" ? [] : ownAncestors(key)) {
      yield {
        section: "Registry",
        when: gateOf(item),
        values: { Root: root, Subkey: [ancestor, "key"], Flags: "uninsdeletekeyifempty" },
      };
    }
    const data = toRegistryData(type, item.data);
    yield {
      section: "Registry",
      when: gateOf(item),
      values: {
        Root: [root, "root"],
        Subkey: [key, "key"],
        ValueType: [type === "none" ? "" : type, "type"],
        ValueName: [type === "none" ? "" : item.name, "name"],
        ValueData: ["value" in data ? data.value : item.data, "data"],
        Flags: [flagsOf(item), "onUninstall"],
      },
    };
  },
};
