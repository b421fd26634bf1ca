import { openView } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { dragTo, openProjectWith, storedSpec } from "../support/project";

test("shortcuts, run steps and INI values are dragged into place", async ({ page, account: _account }) => {
  const run = [{ label: "First" }, { label: "Second" }, { label: "Third" }];
  const ini = [{ key: "Port" }, { key: "Mode", section: "Look" }];
  await openProjectWith(page, { run, ini }, { view: "shortcuts", files: { "guide.pdf": "x" } });
  const place = (name) => page.getByRole("region", { name, exact: true });
  const button = (name) => page.getByRole("main").getByRole("button", { name });
  const stored = (list, ...names) =>
    expect.poll(async () => (await storedSpec(page))[list].map((entry) => names.map((name) => entry[name]).join(" ")));

  await dragTo(button("guide.pdf"), place("Desktop"));
  await dragTo(place("Start menu").getByRole("button"), place("Startup"), { holding: "Control" });
  await stored("shortcuts", "location", "name").toEqual(["startMenu ", "desktop guide", "startup "]);

  await openView(page, "Run steps");
  await dragTo(button("Third"), button("First"), { at: { x: 0.5, y: 0.2 } });
  await dragTo(button("First"), place("At uninstall"), { at: { x: 0.5, y: 0.8 } });
  await button("Third").click();
  await page.keyboard.press("Alt+ArrowUp");
  await expect(place("While installing").getByRole("listitem").getByRole("button")).toBeFocused();
  await stored("run", "moment", "label").toEqual(["finish Second", "uninstall First", "install Third"]);

  await openView(page, "INI files");
  await dragTo(button("Port="), button("Mode="), { at: { x: 0.5, y: 0.8 } });
  await stored("ini", "section", "key").toEqual(["Look Mode", "Look Port"]);
});
