import { makeSample } from "@/server/sample";
import { expectSaved, field, openView, startProject } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";

test("a dropped .NET app gets its template suggested, applied in one step and dismissed", async ({
  page,
  account: _,
}) => {
  const [program] = await makeSample();
  const framework = { name: "Microsoft.WindowsDesktop.App", version: "8.0.0" };
  const folder = writeFolder(test.info().outputPath("Notes"), {
    "Notes.exe": program.content,
    "Notes.runtimeconfig.json": JSON.stringify({ runtimeOptions: { framework } }),
  });
  await startProject(page, folder);
  const suggestion = page.getByRole("region", { name: "Suggested template" });
  await expect(suggestion).toContainText("It holds Notes.runtimeconfig.json.");
  const appId = await field(page, "App ID").inputValue();

  await suggestion.getByRole("button", { name: "See what it does" }).click();
  const dialog = page.getByRole("dialog", { name: ".NET desktop app" });
  await expect(dialog.getByLabel("Which version of .NET")).toHaveValue("8.0");
  await expect(dialog.getByRole("region", { name: "Downloads" })).toContainText(/runtime-8\.0\.\d+-win-x86\.exe/);
  await dialog.getByRole("button", { name: "Use this template" }).click();
  await expect(suggestion).toBeHidden();
  await expect(field(page, "App ID")).toHaveValue(appId);
  await expect(field(page, "Name")).toHaveValue("Hello Setupsmith");
  await openView(page, "Recipes");
  await expect(page.getByText("Microsoft .NET Desktop Runtime 8.0 (x86)").first()).toBeVisible();

  await page.getByRole("banner").getByRole("button", { name: /^Undo/ }).click();
  await openView(page, "Product");
  await suggestion.getByRole("button", { name: "Dismiss the suggestion" }).click();
  await expect(suggestion).toBeHidden();
  await expectSaved(page);
});
