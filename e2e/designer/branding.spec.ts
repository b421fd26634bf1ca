import iconv from "iconv-lite";
import sharp from "sharp";
import { choose, expectSaved } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith, storedSpec } from "../support/project";
import { expectAccessible } from "./screen";

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><script>alert(1)</script><circle cx="5" cy="5" r="4" fill="#ffcc00"/></svg>`;

async function drop(target, name, content) {
  const dataTransfer = await target.page().evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await target.dispatchEvent("drop", { dataTransfer });
}

async function coloursIn(preview) {
  const pixels = await sharp(await preview.screenshot())
    .removeAlpha()
    .raw()
    .toBuffer();
  return [...new Set(pixels.toString("hex").match(/.{6}/g))];
}

test("pictures and documents are dropped, previewed and edited", async ({ page, account: _ }) => {
  const projectId = await openProjectWith(page, {}, { view: "branding" });
  const side = page.getByRole("region", { name: "The side picture" });
  const preview = side.getByRole("img", { name: "Setup with its side picture" });
  await expect(preview).toContainText("Completing the Tool Setup Wizard");

  await drop(preview, "notes.png", "no picture");
  await expect(side.getByRole("alert")).toContainText("notes.png: a picture must be a PNG, JPEG, SVG");
  await drop(preview, "Our logo.svg", LOGO);
  await expect(side.getByText("Our-logo.png")).toBeVisible();
  await choose(page, "Fit", "Show all of it");
  await side.getByLabel("Background", { exact: true }).fill("#003366");
  await expect.poll(() => coloursIn(preview)).toEqual(expect.arrayContaining(["ffcc00", "003366"]));

  await drop(
    page.getByLabel("Licence", { exact: true }),
    "Лицензия.txt",
    iconv.encode("Программа без гарантий", "cp1251"),
  );
  await drop(page.getByLabel("Readme after installing"), "notes.rtf", String.raw`{\rtf1 {\b Gr\'f6\'dfe}\par Two}`);
  const documents = page.getByRole("region", { name: "Licence and readme" });
  await expect(documents).toContainText("Программа без гарантий");
  await expect(documents).toContainText("Größe Two");
  await expectAccessible(page);

  await documents.getByRole("button", { name: "Write" }).click();
  await page.getByLabel("Text of the document").fill("<b>Read</b> me");
  await page.keyboard.press("Escape");
  await expect(page.getByText("Save your changes, or discard them.")).toBeVisible();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(documents).toContainText("<b>Read</b> me");

  await expectSaved(page);
  const { branding, standardPages } = await storedSpec(page);
  expect(standardPages.flatMap(({ id, shown }) => (shown ? id : [])).sort()).toEqual([
    "infoAfter",
    "infoBefore",
    "license",
  ]);
  const stored = await page.request.get(`/api/projects/${projectId}/assets/${branding.sideImage}`);
  expect(stored.headers()["content-type"]).toBe("image/png");
  expect((await sharp(await stored.body()).metadata()).format).toBe("png");
});
