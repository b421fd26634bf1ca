import { asset, choice, functionCall, type RowOf, rows, template, text } from "../kinds/fields";

const subfolder = template({ label: "Then add a subfolder" });

const tableRow = {
  label: "Row",
  fields: { key: text({ label: "If it is" }), value: template({ label: "Give" }) },
};

const registryValue = {
  root: choice({ label: "Root" }, [
    { value: "HKLM", label: "HKEY_LOCAL_MACHINE" },
    { value: "HKCU", label: "HKEY_CURRENT_USER" },
    { value: "HKA", label: "Machine or user, following the install scope" },
    { value: "HKCR", label: "HKEY_CLASSES_ROOT" },
    { value: "HKU", label: "HKEY_USERS" },
  ]),
  key: template({ label: "Key" }),
  name: template({ label: "Value name", help: "Empty for the key's default value." }),
  view: choice({ label: "View" }, [
    { value: "both", label: "64-bit, then 32-bit" },
    { value: "64", label: "64-bit only" },
    { value: "32", label: "32-bit only" },
  ]),
};

export const jsonPath = template({ label: "Place", help: "Names with slashes between them, such as server/port." });

/** Apart from `SOURCES`, as kinds read this while they load. */
export const SOURCE_FIELDS = {
  registry: {
    label: "Registry value",
    help: "Such as another program's folder.",
    fields: { ...registryValue, subfolder },
  },
  ini: {
    label: "INI file",
    help: "Such as the settings of an earlier install.",
    fields: {
      file: template({ label: "File" }),
      section: template({ label: "Section" }),
      key: template({ label: "Key" }),
      subfolder,
    },
  },
  bundledIni: {
    label: "INI file inside Setup",
    help: "Setup carries it, and does not install it.",
    fields: {
      file: asset({ label: "File", wide: true }, "document"),
      section: template({ label: "Section" }),
      key: template({ label: "Key" }),
    },
  },
  json: {
    label: "JSON file",
    help: "Such as another program's settings.",
    fields: { file: template({ label: "File" }), path: jsonPath, subfolder },
  },
  commandLine: {
    label: "Command line in the registry",
    help: "Such as a service's ImagePath, without its quotes and arguments.",
    fields: {
      ...registryValue,
      part: choice({ label: "Take" }, [
        { value: "folder", label: "The program's folder" },
        { value: "program", label: "The program" },
      ]),
      subfolder,
    },
  },
  browser: { label: "Default browser", help: "The path of its program.", fields: {} },
  environment: {
    label: "Environment variable",
    help: "Such as JAVA_HOME.",
    fields: { name: template({ label: "Name" }), subfolder },
  },
  fileVersion: {
    label: "Version of a file",
    help: "Four numbers, such as 2.1.0.0.",
    fields: { file: template({ label: "File" }) },
  },
  installedFolder: {
    label: "Folder of the installed version",
    help: "Nothing on a first install.",
    fields: { subfolder },
  },
  table: {
    label: "Table",
    help: "One value for each choice of a field.",
    fields: {
      key: template({ label: "Look up", help: "Such as a drop-down list's value. Case does not matter." }),
      rows: rows({ label: "Rows" }, { row: tableRow }, "Add a row"),
      subfolder,
    },
  },
  function: {
    label: "A function of yours",
    help: "Written in Pascal Script. It returns a String.",
    fields: { call: functionCall({ label: "Function" }, "value"), subfolder },
  },
};

export type Source = RowOf<typeof SOURCE_FIELDS>;
