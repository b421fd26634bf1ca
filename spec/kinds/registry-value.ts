import { gateFields } from "../conditions/field";
import { checkEntry } from "../registry/check-entry";
import { productKey } from "../registry/keys";
import { lowerEntry } from "../registry/lower-entry";
import { toTyped } from "../text/template";
import { scriptFields, stepFields } from "../written/script-fields";
import { choice, integer, template, toggle, type ValuesOf } from "./fields";
import type { EntryKind } from "./kind";
import { permissions } from "./permissions";

export const registryValueFields = {
  name: template({ label: "Value name", help: "The key's default value if empty." }),
  type: choice({ label: "Type" }, [
    { value: "string", label: "Text (REG_SZ)" },
    { value: "expandsz", label: "Text with %variables% (REG_EXPAND_SZ)" },
    { value: "multisz", label: "List of texts (REG_MULTI_SZ)", help: "One text on each line." },
    { value: "dword", label: "32-bit number (REG_DWORD)" },
    { value: "qword", label: "64-bit number (REG_QWORD)" },
    { value: "binary", label: "Bytes (REG_BINARY)" },
    { value: "raw", label: "Bytes of any type", help: "Such as REG_NONE, or a text with line breaks." },
    { value: "none", label: "No value, only the key" },
  ]),
  typeNumber: integer({ label: "Type number", help: "0 is REG_NONE, 1 REG_SZ, 8 REG_RESOURCE_LIST." }, 0, {
    min: 0,
    max: 0xffffffff,
  }),
  data: template({ label: "Data" }),
  action: choice({ label: "On install" }, [
    { value: "write", label: "Write it" },
    { value: "deleteValue", label: "Delete the value", help: "Before anything is written." },
    { value: "deleteKey", label: "Delete the whole key", help: "With all under it, before anything is written." },
  ]),
  onUpgrade: choice({ label: "If it exists already" }, [
    { value: "overwrite", label: "Overwrite it" },
    { value: "keep", label: "Keep what is there", help: "For settings that people may have changed." },
  ]),
  onUninstall: choice({ label: "On uninstall" }, [
    { value: "removeValue", label: "Remove what Setup wrote", help: "Keys that are left empty go too." },
    { value: "removeKey", label: "Remove the whole key", help: "With all that your program stored in it." },
    { value: "clearValue", label: "Empty the value" },
    { value: "keep", label: "Leave it" },
  ]),
  ...gateFields(),
  root: choice({ label: "Root" }, [
    {
      value: "HKA",
      label: "Follow the install scope",
      help: "HKEY_AUTO is HKEY_LOCAL_MACHINE for everyone, else HKEY_CURRENT_USER.",
    },
    { value: "HKLM", label: "HKEY_LOCAL_MACHINE" },
    { value: "HKCU", label: "HKEY_CURRENT_USER" },
    { value: "HKCR", label: "HKEY_CLASSES_ROOT" },
    { value: "HKU", label: "HKEY_USERS" },
    { value: "HKCC", label: "HKEY_CURRENT_CONFIG" },
  ]),
  key: template({ label: "Key" }),
  view: choice({ label: "View" }, [
    { value: "default", label: "That of the product's architecture" },
    { value: "32", label: "32-bit", help: "What 32-bit programs see. Under WOW6432Node on 64-bit Windows." },
    { value: "64", label: "64-bit", help: "What 64-bit programs see. Left out on 32-bit Windows." },
    { value: "native", label: "That of Windows", help: "Where regedit writes: the 64-bit view, if there is one." },
  ]),
  permissions: permissions({ label: "Permissions on the key", group: "Advanced" }, "key"),
  onlyIfKeyExists: toggle({ label: "Only if the key exists already", group: "Advanced" }, false),
  keepStringType: toggle({ label: "Keep an existing text's type", group: "Advanced" }, false),
  ignoreErrors: toggle({ label: "Go on if it cannot be written", group: "Advanced" }, false),
  ...stepFields(),
  ...scriptFields(),
};

export type RegistryValue = ValuesOf<typeof registryValueFields>;

/** Whether the entry is about its key as a whole rather than one value. */
export function isKeyEntry({ action, type }: RegistryValue): boolean {
  return action === "deleteKey" || (action === "write" && type === "none");
}

export const registryValue: EntryKind<RegistryValue> = {
  label: "Registry value",
  fields: registryValueFields,

  fallbacks: (_item, { spec }) => ({ key: productKey(spec) }),

  unused({ action, type }) {
    if (action === "write") {
      if (type === "none") return ["name", "data", "onUpgrade", "keepStringType", "typeNumber"];
      if (type === "raw") return ["keepStringType"];
      return type === "string" || type === "expandsz" ? ["typeNumber"] : ["keepStringType", "typeNumber"];
    }
    const advanced = ["permissions", "onlyIfKeyExists", "keepStringType", "ignoreErrors"] as const;
    const ofWriting = ["type", "typeNumber", "data", "onUpgrade", "onUninstall", ...advanced] as const;
    return action === "deleteKey" ? ["name", ...ofWriting] : [...ofWriting];
  },

  multiline: ({ type }) => (type === "multisz" ? ["data"] : []),

  summary(item) {
    const { action, root, key, name, data } = item;
    const subject = isKeyEntry(item) ? "Key" : toTyped(name) || "(Default)";
    const written = data === "" || isKeyEntry(item) ? subject : `${subject} = ${toTyped(data)}`;
    return { title: action === "write" ? written : `${subject}, to be deleted`, detail: `${root}\\${toTyped(key)}` };
  },

  check: (item, context) => checkEntry(item, context),
  emit: (item, context) => lowerEntry(item, context),
};
