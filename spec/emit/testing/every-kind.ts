import type { Spec } from "../..";
import type { Condition } from "../../conditions/condition";
import { createTest } from "../../conditions/tests";
import type { Values } from "../../kinds/fields";
import { specWith } from "../../testing";
import { CONTROL_TYPE_NAMES, holdsValue } from "../../wizard/control-types";

const ON_THE_PC: Condition = {
  type: "any",
  not: false,
  of: [
    createTest("file", { path: "{win}\\a" }),
    createTest("folder", { path: "{win}\\b" }),
    createTest("fileVersion", { path: "{win}\\c", version: "1" }),
    createTest("registryKey", { key: "Software\\d" }),
    createTest("registryValue", { key: "Software\\e", name: "f", operator: "is", operand: "g" }),
    createTest("samePath", { path: "{win}\\h", other: "{sys}\\i" }),
    createTest("switch", { name: "j", operator: "is", operand: "k" }),
    createTest("value", { value: "{var:Found}", operand: "l" }),
  ],
};

const SOURCES: Values[] = [
  { id: "a", type: "registry", key: "Software\\m", name: "n" },
  { id: "b", type: "ini", file: "{win}\\o", section: "p", key: "q" },
  { id: "c", type: "environment", name: "R" },
  { id: "d", type: "fileVersion", file: "{win}\\s" },
  { id: "e", type: "table", key: "{language}", rows: [{ id: "f", type: "row", key: "t", value: "u" }] },
];

const CHOICES = ["one", "two"].map((id) => ({ id, type: "choice", label: id, value: id }));

/** A project without errors that has an entry of every kind and a control of every type, for `tool.exe` and `docs`. */
export const EVERY_KIND: Spec = specWith({
  product: { website: "https://example.com/" },
  install: { folder: "{autopf}\\Tool", listedIf: createTest("upgrade") },
  variables: [
    { name: "Found", sources: SOURCES, switch: "Found" },
    { name: "Fixed", type: "text", value: "v" },
  ],
  languages: [{ name: "english" }, { name: "german" }],
  messages: [{ name: "ClickNext", text: "On" }],
  translations: [
    { of: "components/core/label", language: "german", text: "Kern" },
    { of: "tasks/extra/label", language: "german", text: "Mehr" },
  ],
  requirements: [{ condition: ON_THE_PC, message: "No" }],
  standardPages: [
    { id: "startMenu", group: "Group" },
    { id: "components" },
    { id: "finished", outcomes: [{ id: "a", type: "outcome", text: "Done", condition: createTest("upgrade") }] },
  ],
  pages: [{ id: "own", title: "Own" }],
  controls: CONTROL_TYPE_NAMES.filter((type) => type !== "image").map((type) => ({
    type,
    page: "own",
    caption: "Caption",
    url: "https://example.com/",
    ...(holdsValue(type) && { name: `The${type}`, switch: `The${type}`, required: true, choices: CHOICES }),
  })),
  setupTypes: [
    { id: "full", label: "Full" },
    { label: "Custom", custom: true },
  ],
  components: [
    { id: "core", label: "Core", types: ["full"] },
    { id: "docs", label: "Docs", parent: "core", types: ["full"] },
  ],
  tasks: [{ id: "extra", label: "Extra" }],
  folders: [{ path: "{app}\\data" }],
  files: [
    { excludes: "*.pdb" },
    { source: "docs/a.txt", destination: "{app}\\help", component: "docs" },
    { origin: "beside", besideFolder: "{src}\\keys", besidePath: "licence.key", destination: "{app}\\keys" },
    {
      origin: "beside",
      besideFolder: "{src}\\fonts",
      besidePath: "own.ttf",
      destination: "{autofonts}",
      fontName: "Own",
    },
  ],
  shortcuts: [
    { icon: "{win}\\icon", workingFolder: "{app}\\work" },
    { target: "{win}\\other", location: "startup", offer: "ticked" },
    { location: "folder", folder: "{app}\\links", offer: "unticked" },
  ],
  ini: [{ file: "{app}\\tool", section: "Main", key: "Key", value: "Value" }],
  registry: [{ key: "Software\\Acme\\Tool", condition: ON_THE_PC }],
  run: [
    { workingFolder: "{app}\\work" },
    { target: "{win}\\other", moment: "install", start: "shell" },
    { moment: "uninstall" },
  ],
  recipes: [{ type: "addToPath", folder: "{app}\\bin" }],
  deletions: [
    { path: "{app}\\old", what: "all" },
    { path: "{app}\\logs", moment: "uninstall" },
  ],
});
