import sharp from "sharp";
import { WIZARD_PROBE } from "@/e2e/support/windows/wizard-driver";
import type { Spec } from "@/spec";
import type { Condition } from "@/spec/conditions/condition";
import type { Values } from "@/spec/kinds/kind";
import { type Changes, specWith } from "@/spec/testing";

function is(name: string, operand: string): Condition {
  return { type: "value", not: false, value: `{var:${name}}`, operator: "is", operand };
}

function choices(...values: string[]): Values[] {
  return values.map((value) => ({ id: value, type: "choice", value, label: `As ${value} & co` }));
}

function field(page: string, type: string, name: string, values: Values): Values {
  return { id: name, page, type, name, switch: name, ...values };
}

const CONTROLS: Values[] = [
  {
    page: "welcome",
    type: "link",
    caption: "Site",
    url: "https://example.com/",
    x: 214,
    y: 220,
    width: 80,
    height: 14,
  },
  field("license", "checkbox", "Terms", { caption: "I am of age", required: true, y: 210, height: 17 }),
  field("folder", "checkbox", "Icon", { caption: "Desktop icon", y: 100, height: 17 }),
  field("folder", "folder", "Data", { value: "{app}\\Data", required: true, localOnly: true, y: 130, width: 400 }),
  // Listed against their reading order, which the Tab key must follow.
  field("account", "number", "Port", { value: "80", minimum: "1", maximum: "65535", x: 220, y: 1, width: 80 }),
  field("account", "text", "Host", { title: "The server", required: true, y: 2 }),
  field("account", "password", "Secret", {
    switch: "",
    sources: [{ id: "env", type: "environment", name: "TOOL_SECRET" }],
    pattern: "?{4,}",
    y: 30,
  }),
  field("account", "text", "Serial", {
    boxes: 3,
    boxLength: 4,
    pattern: "[A-Z]{4}-#{4}-#{4}",
    message: "That is no serial number.",
    y: 60,
    width: 220,
  }),
  field("account", "radio", "Mode", { choices: choices("client", "server"), y: 90, height: 44 }),
  field("account", "dropdown", "Region", { choices: choices("north", "south"), value: "south", x: 210, y: 90 }),
  field("account", "text", "Cluster", { required: true, shownIf: is("Mode", "server"), y: 140 }),
  field("account", "text", "Proxy", { required: true, enabledIf: is("Region", "north"), x: 210, y: 140 }),
  {
    page: "account",
    type: "label",
    caption: "To {var:Host}:{var:Port}",
    color: "#d01020",
    hoverColor: "#1020d0",
    hoverUnderline: true,
    bold: true,
    fontSize: 16,
    y: 180,
    width: 400,
    height: 30,
  },
  field("server", "file", "Key", { required: true, mustExist: true, extensions: "ini", width: 400 }),
  field("server", "multiline", "Notes", { value: "one\ntwo", y: 30, height: 60 }),
  { page: "server", type: "image", image: "green.png", x: 220, y: 30, width: 60, height: 60 },
  { page: "server", type: "separator", y: 100, width: 400 },
  { page: "server", type: "richText", caption: "Größe\nin {app}", y: 110, height: 80 },
  { page: "server", type: "richText", document: "notes.rtf", x: 210, y: 110, height: 80 },
  { page: "finished", type: "label", caption: "Data: {var:Data}", x: 214, y: 260, width: 250, height: 14 },
  field("server", "dropdown", "Plan", { choices: choices("basic", "full"), value: "full", x: 290, y: 30, width: 100 }),
];

/** A variable that has a value for each choice of a field. */
function lookup(name: string, key: string, values: Record<string, string>): Values {
  const rows = Object.entries(values).map(([choice, value]) => ({ id: choice, type: "row", key: choice, value }));
  return { name, sources: [{ id: "table", type: "table", key: `{var:${key}}`, rows }] };
}

export const SAVED = ["Host", "Port", "Serial", "Mode", "Region", "Data", "Icon", "Secret"];

/** Has every type of control, and every kind of rule. */
export function wizardSpec(changes: Changes = {}): Spec {
  return specWith({
    code: [WIZARD_PROBE],
    wizard: { stepList: true },
    install: { scope: "user", folder: "C:\\Tool" },
    standardPages: [
      { id: "welcome", condition: { type: "value", value: "{param:Quick}", operator: "empty" } },
      { id: "license", document: "license.txt" },
      { id: "startMenu", condition: is("Mode", "client") },
      {
        id: "finished",
        outcomes: [
          { id: "a", type: "outcome", text: "The server {var:Host} is ready.", condition: is("Mode", "server") },
          { id: "b", type: "outcome", text: "The client is ready." },
        ],
      },
    ],
    pages: [
      { id: "account", title: "Account", after: "folder" },
      {
        id: "server",
        title: "Server",
        description: "For {var:Host}",
        after: "folder",
        condition: is("Mode", "server"),
      },
    ],
    controls: CONTROLS,
    components: [
      { label: "Extra", name: "absent", description: "Never offered.", condition: is("Host", "nowhere") },
      { label: "Extra", name: "first", description: "The first extra.", picture: "green.png" },
      { label: "Extra", name: "second", description: "The second extra." },
    ],
    variables: [
      lookup("RegionFolder", "Region", { north: "{app}\\Oslo", south: "{app}\\Rome" }),
      lookup("RegionKey", "Region", { north: "Cold", south: "Warm" }),
      lookup("PlanFolder", "Plan", { basic: "Few", full: "Many" }),
      lookup("PlanKey", "Plan", { basic: "Free", full: "Paid" }),
    ],
    folders: [{ path: "{var:Data}" }, { path: "{var:RegionFolder}\\{var:PlanFolder}" }],
    shortcuts: [{ location: "desktop", condition: is("Icon", "1") }],
    registry: [
      ...SAVED.map((name) => ({ root: "HKCU", key: "Software\\Acme\\Tool", name, data: `{var:${name}}` })),
      { root: "HKCU", key: "Software\\Acme\\Chosen\\{var:RegionKey}\\{var:PlanKey}", type: "none" },
    ],
    ...changes,
  });
}

export async function wizardFiles(): Promise<Record<string, string | Uint8Array>> {
  const green = sharp({ create: { width: 40, height: 40, channels: 3, background: "#10c030" } });
  return {
    "assets/green.png": await green.png().toBuffer(),
    "assets/license.txt": "Use it well.",
    "assets/notes.rtf": String.raw`{\rtf1\ansi Read {\b this}.}`,
  };
}
