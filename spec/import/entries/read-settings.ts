import { readPermissions } from "./read-files";
import type { Reader } from "./written-line";

export const readRegistryValue: Reader = (line) => {
  const [, root, view = "default"] = /^([A-Z]+)(32|64)?$/.exec(line.filled("Root").trim().toUpperCase()) ?? [];
  const type = line.filled("ValueType").trim().toLowerCase() || "none";
  const removals: Record<string, string> =
    type === "none"
      ? { uninsdeletekeyifempty: "removeValue" }
      : { uninsdeletevalue: "removeValue", uninsclearvalue: "clearValue" };
  const onUninstall = line.choice({ uninsdeletekey: "removeKey", ...removals }, "keep");
  const data = line.text("ValueData");
  return {
    list: "registry",
    values: {
      root,
      view,
      type,
      key: line.text("Subkey"),
      name: line.text("ValueName"),
      data: type === "multisz" ? data.replace(/\{\{|\{break\}/g, (found) => (found === "{{" ? found : "\n")) : data,
      action: type === "none" ? line.choice({ deletekey: "deleteKey", deletevalue: "deleteValue" }, "write") : "write",
      onUpgrade: line.has("createvalueifdoesntexist") ? "keep" : "overwrite",
      onUninstall,
      permissions: readPermissions(line),
      onlyIfKeyExists: line.has("dontcreatekey"),
      keepStringType: line.has("preservestringtype"),
      ignoreErrors: line.has("noerror"),
    },
  };
};

export const readIniValue: Reader = (line) => ({
  list: "ini",
  values: {
    file: line.text("Filename"),
    section: line.text("Section"),
    key: line.text("Key"),
    value: line.text("String"),
    removesOnly: !line.parameters.has("String"),
    onUpgrade: line.has("createkeyifdoesntexist") ? "keep" : "overwrite",
    onUninstall: line.choice({ uninsdeletesection: "removeSection", uninsdeleteentry: "removeValue" }, "keep"),
  },
});
