import { initialValues, newId, type Values } from "../kinds/fields";
import { SOURCE_FIELDS, type Source } from "./source-fields";

export type VariablePreset = { label: string; help: string; name: string; values(): Values };

function from(type: Source["type"], values: Values = {}): Values {
  return { sources: [{ ...initialValues(SOURCE_FIELDS[type].fields), id: newId(), type, ...values }] };
}

export const VARIABLE_PRESETS: readonly VariablePreset[] = [
  { label: "Fixed text", help: "Write it once, use it everywhere.", name: "Text", values: () => ({ type: "text" }) },
  {
    label: "Fixed number",
    help: "Such as a port or a limit.",
    name: "Number",
    values: () => ({ type: "number", value: "0" }),
  },
  {
    label: "Fixed colour",
    help: "For entries and your code.",
    name: "Colour",
    values: () => ({ type: "color", value: "#2457e6" }),
  },
  {
    label: "Command-line switch",
    help: "For silent installs, such as /Server=db1.",
    name: "Server",
    values: () => ({ switch: "Server", remember: true }),
  },
  {
    label: "Folder from the registry",
    help: "Such as that of a program that yours extends.",
    name: "HostFolder",
    values: () => ({ ...from("registry", { name: "InstallDir" }), value: "{autopf}\\Host" }),
  },
  {
    label: "Value from an INI file",
    help: "Such as a setting of an earlier install.",
    name: "Setting",
    values: () => from("ini", { file: "{app}\\settings.ini", section: "Settings" }),
  },
  { label: "Table", help: "One value for each choice of a field.", name: "Choice", values: () => from("table") },
];
