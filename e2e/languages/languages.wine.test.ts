import { readdirSync } from "node:fs";
import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { specWith } from "@/spec/testing";
import { literal } from "@/spec/text/template";
import { buildSpec } from "../support/spec-installer";
import { shownText, startWizard, WIZARD_PROBE } from "../support/windows/wizard-driver";
import { openWine } from "../support/wine";

const wine = await openWine();
afterAll(() => wine.close());

const AWKWARD = "R&D {x}, 100% %1 %n 'a'";
const LICENCE = "Лицензия «Tool» — 工具\nВторая строка";

const SIDE = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100"><circle cx="50" cy="50" r="40" fill="#ffcc00"/></svg>`;
const header = await sharp({ create: { width: 60, height: 60, channels: 4, background: "#ff000080" } })
  .extend({ top: 20, bottom: 20, left: 20, right: 20, background: "#00000000" })
  .png()
  .toBuffer();

const inRussian = (of, text) => ({ of, language: "russian", text });

const spec = specWith({
  code: [WIZARD_PROBE],
  install: { scope: "user" },
  branding: { sideImage: "side, large.svg", sideFit: "contain", sideBackground: "#003366", headerImage: "header.png" },
  languages: [{ name: "english" }, { name: "russian", license: "ru.txt" }],
  standardPages: [{ id: "welcome" }, { id: "license", document: "en.rtf" }, { id: "folder", shown: false }],
  variables: [{ name: "Team", value: "Q&A, 5%", switch: "TEAM" }],
  components: [{ label: `Core ${literal(AWKWARD)} {var:Team}` }],
  tasks: [{ label: `Task ${literal(AWKWARD)} {var:Team}` }],
  shortcuts: [{ name: `Start ${literal(AWKWARD)}`, location: "folder" }],
  run: [
    { label: "{msg:FinishedLabelNoIcons}", ticked: false },
    { label: "{msg:YesRadio}", ticked: false },
  ],
  messages: [
    { name: "WelcomeLabel1", language: "english", text: '"[name]" is here' },
    { name: "WelcomeLabel1", language: "russian", text: "Встречайте [name]" },
    { name: "FinishedLabelNoIcons", language: "english", text: "&Enjoy [name/ver] && more." },
    { name: "FinishedLabelNoIcons", language: "russian", text: "&Пользуйтесь [name]." },
  ],
  translations: [
    inRussian("components/components0/label", `{var:Team} Ядро ${literal(AWKWARD)}`),
    inRussian("tasks/tasks0/label", `{var:Team} Задача ${literal(AWKWARD)}`),
    inRussian("shortcuts/shortcuts0/name", `Пуск ${literal(AWKWARD)}`),
  ],
});

const setup = await buildSpec(wine.scratch, spec, {
  "assets/side, large.svg": SIDE,
  "assets/header.png": header,
  "assets/en.rtf": String.raw`{\rtf1\ansi{\b Terms}\par Gr\'f6\'dfe}`,
  "assets/ru.txt": LICENCE,
});

const textsOf = ({ controls }, kind) => controls.filter((control) => control.kind === kind).map(shownText);

/** The colours at points of the page's picture, from 0 to 1 each way. */
async function coloursOf(wizard, ...points) {
  const { x, y, width, height } = (await wizard.state()).controls.find(({ kind }) => kind === "image");
  const { data, info } = await sharp(await wizard.picture())
    .removeAlpha()
    .toColourspace("srgb")
    .raw()
    .toBuffer({ resolveWithObject: true });
  return points.map(([across, down]) => {
    const at = (Math.round(y + height * down) * info.width + Math.round(x + width * across)) * 3;
    return data.toString("hex", at, at + 3);
  });
}

test.each([
  {
    language: "english",
    welcome: '"Tool" is here',
    licence: "Terms\nGröße",
    component: `Core ${AWKWARD} Q&A, 5%`,
    task: `Task ${AWKWARD} Q&A, 5%`,
    boxes: ["Enjoy Tool version 1.2 & more", "Yes, restart the computer now"],
    shortcut: `Start ${AWKWARD}.lnk`,
  },
  {
    language: "russian",
    welcome: "Встречайте Tool",
    licence: LICENCE,
    component: `Q&A, 5% Ядро ${AWKWARD}`,
    task: `Q&A, 5% Задача ${AWKWARD}`,
    boxes: ["Пользуйтесь Tool", expect.stringMatching(/^Да, [^&]+$/)],
    shortcut: `Пуск ${AWKWARD}.lnk`,
  },
])("Setup shows its pictures, documents and texts in $language", { timeout: 300_000 }, async (expected) => {
  const folder = `C:\\${expected.language}`;
  const wizard = await startWizard(wine, setup, [`/LANG=${expected.language}`, `/DIR=${folder}`]);
  async function nextPage() {
    const { pageId } = await wizard.state();
    await wizard.next();
    return wizard.waitFor((state) => state.pageId !== pageId);
  }

  expect(textsOf(await wizard.state(), "label")).toContain(expected.welcome);
  await expect
    .poll(() => coloursOf(wizard, [0.5, 0.5], [0.5, 0.1], [0.05, 0.3]), { timeout: 20_000 })
    .toEqual(["ffcc00", "003366", "003366"]);

  const licence = await nextPage();
  expect(textsOf(licence, "richText")[0].replaceAll("\r", "")).toBe(expected.licence);
  await expect
    .poll(() => coloursOf(wizard, [0.5, 0.5], [0.05, 0.05]), { timeout: 20_000 })
    .toEqual(["ff7f7f", "ffffff"]);
  const [accept] = licence.controls.filter(({ kind }) => kind === "radio").sort((a, b) => a.y - b.y);
  await wizard.click(accept);
  await wizard.waitFor(({ controls }) => controls.some(({ text, checked }) => text === accept.text && checked));

  expect((await nextPage()).controls.find(({ kind }) => kind === "list").text).toContain(expected.component);
  expect(textsOf(await nextPage(), "list")[0]).toContain(expected.task);
  await nextPage();
  await nextPage();
  const finished = await wizard.waitFor(({ pageId }) => pageId === 14);
  expect(textsOf(finished, "list")[0].split(/\r?\n/)).toEqual(expected.boxes);
  await wizard.next();
  expect((await wizard.exit()).exitCode).toBe(0);
  expect(readdirSync(wine.hostPath(folder))).toContain(expected.shortcut);
});
