import { resultOf } from "../access/calls";
import { invite } from "../access/scene";
import { expect, test } from "../support/fixtures";
import { seedProject } from "../support/project";
import { EVERYTHING, FILES } from "./everything";

const EDITS =
  /^(Add|New|Delete|Duplicate|Remove|Rename|Move|Import|Insert|Choose|Reword|Switch (it|off)|Name this|Set )/;

/** Every control in the view that takes input, and the names of the buttons that can be pressed. */
function usableParts() {
  const enabled = (selector) => [...document.querySelectorAll(`main :is(${selector}):enabled`)];
  const nameOf = (part) => part.ariaLabel ?? part.labels[0]?.textContent ?? part.textContent;
  return {
    inputs: enabled("input:not([type=search]), textarea:not(.monaco-editor *), [role=switch], [role=combobox]").map(
      nameOf,
    ),
    buttons: enabled("button:not([aria-current], [aria-haspopup=dialog].control)").map(nameOf),
  };
}

test("a viewer is offered nothing that edits, in any view", async ({ page, account: _, stranger }) => {
  const projectId = await seedProject(page, EVERYTHING, FILES);
  const { id: workspaceId } = await resultOf(page.request, "workspace.create", { name: "Team" });
  await resultOf(page.request, "project.move", { projectId, workspaceId });
  await resultOf(stranger.request, "invitation.accept", { token: await invite(page.request, workspaceId, "viewer") });
  const viewer = await stranger.newPage();
  await viewer.goto(`/projects/${projectId}/files`);
  await expect(viewer.getByText("View only.")).toBeVisible();

  const inputs = [];
  for (const link of await viewer.getByRole("navigation", { name: "Designer" }).getByRole("link").all()) {
    const label = await link.locator("span").first().innerText();
    await link.click();
    await expect(viewer.getByRole("heading", { name: label, level: 1 })).toBeVisible();
    const usable = await viewer.evaluate(usableParts);
    inputs.push(...usable.inputs);
    expect
      .soft(
        usable.buttons.filter((name) => EDITS.test(name.trim())),
        label,
      )
      .toEqual([]);
  }
  // These choose what is shown. History's may still be loading.
  expect(inputs.filter((name) => !["Compare with", "Only named"].includes(name))).toEqual(["Only gaps", "Address"]);

  await viewer.getByRole("link", { name: "Shortcuts" }).click();
  await viewer.getByRole("combobox", { name: "Location" }).click({ force: true });
  await viewer.keyboard.press("Control+k");
  await expect(viewer.getByRole("option", { name: "Keyboard shortcuts" })).toBeVisible();
  await expect(viewer.getByRole("option", { name: EDITS })).toHaveText([]);
  await expect(viewer.getByRole("option", { name: "Startup folder" })).toBeHidden();
});
