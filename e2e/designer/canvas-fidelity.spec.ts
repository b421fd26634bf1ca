import type { Locator, Page } from "@playwright/test";
import sharp from "sharp";
import { around, moved } from "@/components/designer/wizard/geometry/rects";
import type { Spec } from "@/spec";
import { fromOutcome } from "@/spec/payload-upload";
import type { Changes } from "@/spec/testing";
import { CONTROL_TYPE_NAMES } from "@/spec/wizard/control-types";
import { contains, type Rect, surfaceOf } from "@/spec/wizard/geometry";
import { choiceRows } from "@/spec/wizard/new-control";
import { wizardPages } from "@/spec/wizard/pages";
import { expect, test } from "../support/fixtures";
import { seedProject, storedSpec } from "../support/project";
import { buildSpec } from "../support/spec-installer";
import { type SeenControl, startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { distance, giveWindowsLineHeight, inkIn, saveSideBySide } from "./fidelity";

test.use({ viewport: { width: 1500, height: 781 } });

const TOLERANCE = 3;
/** How far around a control its ink is sought. The controls below keep further apart than this. */
const MARGIN = 7;
const LICENCE = "Use it well.\nShare it freely.";
/** Whether these messages wrap, and so push down what follows, depends on the font that the browser has. */
const NEARLY_ONE_LINE = [
  "SelectDirBrowseLabel",
  "SelectStartMenuFolderBrowseLabel",
  "SelectTasksLabel2",
  "ReadyLabel2a",
];
const choices = choiceRows(["a", "One"], ["b", "Two"]);

// Captions are short, as the browser may have to stand in another font.
const CONTROLS = [
  { page: "first", type: "text", name: "Text", value: "Hello", x: 8, y: 8, width: 150, height: 21 },
  { page: "first", type: "password", name: "Secret", x: 190, y: 8, width: 110, height: 21 },
  { page: "first", type: "number", name: "Port", value: "80", x: 330, y: 8, width: 70, height: 21 },
  { page: "first", type: "multiline", name: "Notes", value: "Notes", x: 8, y: 45, width: 180, height: 70 },
  { page: "first", type: "richText", caption: "Rich text", x: 215, y: 45, width: 185, height: 70 },
  { page: "first", type: "file", name: "File", x: 8, y: 131, width: 392, height: 23 },
  { page: "first", type: "folder", name: "Folder", value: "C:\\Data", x: 61, y: 169, width: 300, height: 23 },
  { page: "first", type: "separator", x: 30, y: 215, width: 333, height: 2 },
  { page: "second", type: "text", name: "Serial", boxes: 4, x: 8, y: 8, width: 298, height: 21 },
  { page: "second", type: "label", caption: "Label", x: 8, y: 47, width: 120, height: 14 },
  { page: "second", type: "link", caption: "Help", url: "https://example.com", x: 150, y: 47, width: 90, height: 14 },
  { page: "second", type: "checkbox", name: "Tick", caption: "Tick", value: "1", x: 8, y: 80, width: 150, height: 17 },
  { page: "second", type: "radio", name: "Mode", choices, x: 8, y: 115, width: 150, height: 52 },
  { page: "second", type: "dropdown", name: "Level", choices, x: 8, y: 190, width: 170, height: 21 },
  { page: "second", type: "image", x: 270, y: 60, width: 120, height: 80 },
  { page: "second", type: "label", caption: "Big", fontSize: 14, bold: true, x: 270, y: 180, width: 120, height: 26 },
];

function projectIn(style: string, image: string, document: string): Changes {
  return {
    // Or the second run would be an upgrade, which has no folder page.
    product: { appId: style },
    wizard: { style, stepList: style === "classic" },
    code: [WIZARD_PROBE],
    run: [],
    messages: NEARLY_ONE_LINE.map((name) => ({ name, language: "english", text: "Then go on." })),
    standardPages: [{ id: "welcome" }, { id: "license", document }, { id: "startMenu" }],
    pages: ["Empty", "First", "Second"].map((title) => ({ id: title.toLowerCase(), title })),
    controls: CONTROLS.map((control) => (control.type === "image" ? { ...control, image } : control)),
    components: [
      { id: "main", label: "Program", fixed: true },
      { id: "docs", label: "Manuals", description: "How to use it." },
      { label: "English", parent: "docs" },
    ],
    tasks: [{ label: "Check for updates", heading: "Updates:" }],
  };
}

async function upload(page: Page, projectId: string, sort: string, name: string, data: Buffer): Promise<string> {
  const response = await page.request.post(`/api/projects/${projectId}/${sort}`, { params: { name }, data });
  await expect(response).toBeOK();
  return fromOutcome<{ name: string }>(await response.json()).name;
}

function rectsOf(client: Locator, selector: string): Promise<Rect[]> {
  return client.evaluate((area, wanted) => {
    const origin = area.getBoundingClientRect();
    const boxes = Array.from(area.querySelectorAll(wanted), (element) => element.getBoundingClientRect());
    return boxes.map(({ x, y, width, height }) => ({ x: x - origin.x, y: y - origin.y, width, height }));
  }, selector);
}

function reachOf(spec: Spec, { page, x, y, width, height }: Spec["controls"][number]): Rect {
  const grown = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
  return moved(grown, surfaceOf(spec, page));
}

const isBox = ({ kind }: SeenControl) => !["label", "image", "separator"].includes(kind);

test("the canvas and the real wizard agree within 3 pixels", async ({ page, account: _, wine }, testInfo) => {
  expect(new Set(CONTROLS.map(({ type }) => type))).toEqual(new Set(CONTROL_TYPE_NAMES));
  giveWindowsLineHeight(wine);
  const png = await sharp({ create: { width: 60, height: 40, channels: 3, background: "#2457e6" } })
    .png()
    .toBuffer();
  const addAssets = async (projectId: string) => [
    await upload(page, projectId, "pictures", "blue.png", png),
    await upload(page, projectId, "documents", "licence.txt", Buffer.from(LICENCE)),
  ];
  // An asset's name follows from its content, so it is the same in every project.
  const [image = "", document = ""] = await addAssets(await seedProject(page));
  const client = page.getByRole("region", { name: "Canvas" }).locator("[data-client]");

  for (const style of ["modern", "classic"]) {
    const projectId = await seedProject(page, projectIn(style, image, document));
    await addAssets(projectId);
    const spec = await storedSpec(page, projectId);
    const setup = await buildSpec(wine.scratch, spec, { [`assets/${image}`]: png, [`assets/${document}`]: LICENCE });
    const [wizard] = await Promise.all([
      startWizard(wine, setup, [`/DIR=C:\\${style}`]),
      page.goto(`/projects/${projectId}/wizard`),
    ]);
    await page.getByRole("button", { name: "Zoom:" }).click();
    await page.getByRole("menuitem", { name: "Zoom to 100%" }).click();
    // The editor's own marks are no part of the picture.
    await page.addStyleTag({ content: "[data-overlay] { display: none }" });
    const empty: { real?: Buffer; drawn?: Buffer } = {};

    for (const [index, { id, on, lacks, standard }] of wizardPages({ spec }).entries()) {
      if (!on || lacks || id === "installing") continue;
      await page.getByRole("list", { name: "Pages" }).locator("[data-page]").nth(index).click();
      await expect(client).toContainText(id === "license" ? "Use it well." : /Next|Install|Finish/);
      if (id === "finished") await wizard.waitForPage(/Completing/);
      const seen = await wizard.state();
      expect(seen.scale, "the wizard must be at the scale that it has on Windows").toEqual({ x: 1, y: 1 });
      const [drawn, real] = [await client.screenshot(), await wizard.picture()];
      await saveSideBySide(testInfo.outputPath(`${style}-${id}.png`), drawn, real);
      expect(await client.boundingBox()).toMatchObject({ width: seen.client.width, height: seen.client.height });
      if (id === "empty") Object.assign(empty, { real, drawn });

      const everything = await rectsOf(client, "*");
      for (const control of standard && id !== "finished" ? seen.controls.filter(isBox) : []) {
        const nearest = Math.min(...everything.map((rect) => distance(rect, control)));
        expect.soft(nearest, `${style} ${id}: ${JSON.stringify(control)}`).toBeLessThanOrEqual(TOLERANCE);
      }
      for (const control of spec.controls.filter((other) => other.page === id)) {
        const reach = reachOf(spec, control);
        const pairs = {
          ink: [await inkIn(drawn, empty.drawn as Buffer, reach), await inkIn(real, empty.real as Buffer, reach)],
          box: [
            around(await rectsOf(client, `[data-drawn="${control.id}"] [data-part]`)),
            around(seen.controls.filter((rect) => contains(reach, rect))),
          ],
        };
        for (const [what, [ours, theirs]] of Object.entries(pairs)) {
          const details = `${style} ${control.type}, ${what}: ${JSON.stringify({ ours, theirs })}`;
          expect.soft(distance(ours, theirs), details).toBeLessThanOrEqual(TOLERANCE);
        }
      }

      if (id === "license") {
        await wizard.click("I accept the agreement");
        await wizard.waitFor(({ controls }) => controls.some(({ text, enabled }) => text === "&Next" && enabled));
      }
      await wizard.next();
      if (id !== "finished") await wizard.waitFor(({ pageId }) => pageId !== seen.pageId);
    }
    expect(await wizard.exit()).toMatchObject({ exitCode: 0 });
  }
});
