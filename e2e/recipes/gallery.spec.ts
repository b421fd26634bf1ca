import { downloadBuild, openView, pressBuild } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { dragTo, openProjectWith, storedSpec } from "../support/project";

test("recipes are found, dragged in, filled in and built", async ({ page, account: _account, wine }) => {
  const variables = [{ name: "Tools", value: "bin", switch: "Tools" }];
  await openProjectWith(page, { install: { scope: "user" }, variables }, { view: "recipes" });
  const card = (name) => page.getByRole("region", { name: "Gallery" }).getByRole("button", { name });
  const chosen = page.getByRole("region", { name: "Your recipes" });
  const search = page.getByRole("searchbox", { name: "Search the recipes" });

  await search.fill("terminal path");
  await expect(card("")).toHaveCount(1);
  await dragTo(card("Add to PATH"), chosen);
  const form = page.getByRole("complementary", { name: "Add to PATH" });
  const folder = form.getByLabel("Folder", { exact: true });
  await expect(folder).toBeFocused();
  await folder.fill("{app};x");
  await expect(form).toContainText("without semicolons");
  await folder.fill("{app}\\{var:Tools}");
  await expect(page.getByRole("region", { name: "The code that it adds" })).toContainText("SsVar_Get('Tools')");

  await dragTo(card("Add to PATH"), chosen.getByRole("button", { name: /^Add to PATH/ }), { at: { x: 0.5, y: 0.2 } });
  const folders = async () => (await storedSpec(page)).recipes.map((recipe) => recipe.folder);
  await expect.poll(folders).toEqual(["", "{app}\\{var:Tools}"]);

  await search.fill("steps side");
  await card("List the steps").click();
  await expect(page.getByRole("switch", { name: "List the steps down the side" })).toBeChecked();

  await openView(page, "Recipes");
  await pressBuild(page);
  const path = await downloadBuild(page);
  expect(await wine.install(path, ["/DIR=C:\\Tool", "/Tools=my tools"])).toMatchObject({ exitCode: 0 });
  expect((await wine.readRegistry("HKCU\\Environment")).Path.data).toBe("C:\\Tool;C:\\Tool\\my tools");
});
