import { resultOf } from "../access/calls";
import { expectSaved, field, openView } from "../support/designer";
import { expect, inventAccount, test } from "../support/fixtures";

const MARKUP = "<b>Tools</b> & <img src=x>";

async function sampleProject(request, name, workspaceId) {
  const { id: projectId } = await resultOf(request, "project.create", { workspaceId });
  await resultOf(request, "payload.useSample", { projectId });
  const edits = [{ type: "set", section: "product", values: { name } }];
  await resultOf(request, "project.edit", { projectId, baseRevision: 0, edits });
  return projectId;
}

async function pick(page, label, option) {
  await page.getByRole("combobox", { name: label, exact: true }).click();
  await page.getByRole("option", { name: option }).click();
}

test("a newcomer joins by link, and their open tab follows each change of role", async ({ page, stranger }) => {
  const owner = await stranger.newPage();
  await owner.goto("/projects");
  await owner.getByRole("button", { name: "New workspace" }).click();
  await owner.getByRole("button", { name: "Cancel" }).click();
  await expect(owner.getByRole("button", { name: "New workspace" })).toBeFocused();
  await owner.keyboard.press("Enter");
  await owner.getByRole("dialog").getByLabel("Name").fill(MARKUP);
  // A click beside the dialog loses nothing.
  await owner.mouse.click(20, 400);
  await owner.getByRole("button", { name: "Create workspace" }).click();
  await expect(owner.getByRole("heading", { level: 1 })).toHaveText(MARKUP);
  await expect(owner).toHaveTitle(`${MARKUP} · Setupsmith`);
  const membersPage = owner.url();
  const projectId = await sampleProject(stranger.request, "Notes", membersPage.split("/").at(-1));
  await pick(owner, "Role", "Viewer");
  await owner.getByRole("button", { name: "Invite" }).click();

  await page.goto(await owner.getByLabel("Invitation link").inputValue());
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Join ${MARKUP}`);
  await page.getByRole("link", { name: "Create an account and join" }).click();
  const { email, password } = inventAccount();
  for (const [label, value] of Object.entries({ Name: "<i>Guest</i>", Email: email, Password: password })) {
    await page.getByLabel(label).fill(value);
  }
  await page.getByRole("button", { name: "Create account" }).click();
  await page.getByRole("link", { name: "Notes" }).click();

  const writes = [];
  page.on("request", (request) => request.method() === "POST" && writes.push(request.url()));
  await expect(page.getByRole("banner").getByRole("button", { name: "Build" })).toBeDisabled();
  await expect(field(page, "Name")).toBeDisabled();
  await expect(field(page, "Name")).toHaveValue("Notes");
  await expect(page.getByRole("status", { name: "Saving" })).toHaveText("View only");
  await openView(page, "Files");
  await expect(page.getByRole("button", { name: "Choose a folder" })).toBeHidden();
  await openView(page, "Product");

  await owner.goto(`/projects/${projectId}`);
  await expect(owner.getByRole("button", { name: "Also here: <i>Guest</i>" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Also here: Test Author" })).toBeVisible();
  await owner.goto(membersPage);
  await expect(page.getByRole("button", { name: "Also here" })).toBeHidden();
  expect(writes).toEqual([]);

  await pick(owner, "Role of <i>Guest</i>", "Editor");
  await expectSaved(page);
  await field(page, "Name").fill("Shared notes");
  await expectSaved(page);
  expect(await resultOf(stranger.request, "project.list")).toMatchObject([{ name: "Shared notes" }]);

  await owner.getByRole("button", { name: "Remove <i>Guest</i>" }).click();
  await owner.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(page.getByText("You no longer have access to this project")).toBeVisible();
});

test("projects are searched, duplicated, moved, binned, restored and deleted for good", async ({
  page,
  account: _,
}) => {
  await sampleProject(page.request, "Notes");
  await resultOf(page.request, "workspace.create", { name: "Team" });
  const names = page.getByRole("main").getByRole("listitem").getByRole("heading");
  async function act(name, action) {
    await page.getByRole("button", { name: `Actions for ${name}`, exact: true }).click();
    await page.getByRole("menuitem", { name: action }).click();
  }
  const confirm = (name) => page.getByRole("dialog").getByRole("button", { name }).click();

  await page.goto("/projects");
  await act("Notes", "Duplicate");
  await confirm("Duplicate");
  await expect(names).toHaveText(["Notes copy", "Notes"]);
  await page.getByLabel("Search projects").fill("COPY");
  await expect(names).toHaveText(["Notes copy"]);
  await page.getByLabel("Search projects").clear();
  await act("Notes", "Move");
  await confirm("Move");
  await page.getByRole("button", { name: "Delete Notes copy" }).click();
  await pick(page, "Workspace", "Team");
  await expect(names).toHaveText(["Notes"]);
  await page.getByRole("button", { name: "Delete Notes" }).click();
  await expect(names).toHaveText([]);

  await page.getByRole("link", { name: "Bin" }).click();
  await expect(names).toHaveText(["Notes", "Notes copy"]);
  await page.getByRole("button", { name: "Restore" }).first().click();
  await expect(names).toHaveText(["Notes copy"]);
  await page.getByRole("button", { name: "Delete for good" }).click();
  await confirm("Delete for good");
  await page.getByRole("link", { name: "Back to projects" }).click();
  await expect(names).toHaveText(["Notes"]);
});

test("a new password signs another browser out, and signing in leads back", async ({ page, account, stranger }) => {
  const path = `/projects/${await sampleProject(page.request, "Notes")}/files`;
  await stranger.clearCookies();
  const other = await stranger.newPage();
  async function signIn(password) {
    await other.getByLabel("Email").fill(account.email);
    await other.getByLabel("Password").fill(password);
    await other.getByRole("button", { name: "Sign in" }).click();
    await expect(other.getByRole("heading", { name: "Files", level: 1 })).toBeVisible();
  }
  await other.goto(path);
  await signIn(account.password);

  await page.goto("/account");
  await page.getByLabel("Current password").fill(account.password);
  await page.getByLabel("New password").fill("a new password");
  await page.getByRole("button", { name: "Change password" }).click();
  await expect(other.getByText("You have been signed out")).toBeVisible();
  await other.getByRole("link", { name: "Sign in" }).click();
  await signIn("a new password");
});
