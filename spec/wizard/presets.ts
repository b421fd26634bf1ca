import { applyEdits, createEntry, type Edit } from "../edits";
import type { WizardControl } from "../kinds/control";
import type { Spec } from "../schema";
import type { ControlTypeName } from "./control-types";
import { type Size, surfaceOf } from "./geometry";
import { choiceRows, newControl } from "./new-control";
import type { StandardPageName } from "./standard-page-types";

type Placed = Partial<WizardControl> & { type: ControlTypeName };

export type PagePreset = {
  label: string;
  help: string;
  title: string;
  description: string;
  controls(surface: Size): Placed[];
};

export type PagePresetName = "blank" | "serial" | "server" | "mode" | "dataFolder" | "releaseNotes";

export const PAGE_PRESETS: Record<PagePresetName, PagePreset> = {
  blank: { label: "Blank page", help: "Start from nothing.", title: "New page", description: "", controls: () => [] },
  serial: {
    label: "Serial number",
    help: "Four boxes that take a paste.",
    title: "Serial Number",
    description: "Enter the serial number that came with your purchase.",
    controls: ({ width }) => [
      { type: "label", caption: "Serial number:", width },
      {
        type: "text",
        name: "Serial",
        title: "Serial number",
        switch: "Serial",
        y: 18,
        width: 298,
        boxes: 4,
        boxLength: 5,
        required: true,
        pattern: Array(4).fill("[A-Za-z0-9]{5}").join("-"),
        message: "Enter the whole serial number: four groups of five letters or digits.",
      },
    ],
  },
  server: {
    label: "Server and port",
    help: "A host name and a port from 1 to 65535.",
    title: "Server",
    description: "Which server should the program connect to?",
    controls: ({ width }) => [
      { type: "label", caption: "Server name or address:", width: width - 96 },
      { type: "text", name: "Server", switch: "Server", value: "localhost", required: true, y: 18, width: width - 96 },
      { type: "label", caption: "Port:", x: width - 80, width: 80 },
      {
        type: "number",
        name: "Port",
        switch: "Port",
        value: "8080",
        required: true,
        minimum: "1",
        maximum: "65535",
        x: width - 80,
        y: 18,
      },
    ],
  },
  mode: {
    label: "Choice of mode",
    help: "Radio buttons for conditions to test.",
    title: "Mode",
    description: "How will this PC be used?",
    controls: ({ width }) => [
      { type: "label", caption: "Choose a mode, then click Next.", width },
      {
        type: "radio",
        name: "Mode",
        switch: "Mode",
        choices: choiceRows(["standalone", "On its own"], ["client", "As a client"], ["server", "As a server"]),
        y: 28,
        width,
        height: 72,
      },
    ],
  },
  dataFolder: {
    label: "Data folder",
    help: "A second folder on this PC, which Setup creates.",
    title: "Data Folder",
    description: "Where should your data be kept?",
    controls: ({ width }) => [
      { type: "label", caption: "Keep data in this folder:", width },
      {
        type: "folder",
        name: "DataFolder",
        title: "Data folder",
        switch: "DataFolder",
        value: "{app}\\Data",
        required: true,
        localOnly: true,
        y: 18,
        width,
      },
    ],
  },
  releaseNotes: {
    label: "Release notes",
    help: "A text that scrolls.",
    title: "What's New",
    description: "Changes in this version.",
    controls: ({ width, height }) => [
      { type: "richText", caption: "Describe what has changed.", width, height: height - 8 },
    ],
  },
};

/** The edits that add a page after a standard one, and before one's own page `before` if that is given. */
export function addPage(
  spec: Spec,
  preset: PagePresetName,
  { after, before }: { after: StandardPageName; before?: string },
): { id: string; edits: Edit[] } {
  const { title, description, controls } = PAGE_PRESETS[preset];
  const page = createEntry("pages", { title, description, after });
  const edits: Edit[] = [{ type: "add", list: "pages", entry: page, ...(before && { before }) }];
  for (const values of controls(surfaceOf(spec, page.id))) {
    const control = newControl(applyEdits(spec, edits), values.type, { ...values, page: page.id });
    edits.push({ type: "add", list: "controls", entry: { ...control, switch: control.switch && control.name } });
    if (control.type === "folder") {
      edits.push({ type: "add", list: "folders", entry: createEntry("folders", { path: `{var:${control.name}}` }) });
    }
  }
  return { id: page.id, edits };
}
