import { keyUpload } from "@/server/signing/testing/authority";
import { resultOf } from "../access/calls";
import { buildSample } from "../access/scene";
import { openView } from "../support/designer";
import { expect, test } from "../support/fixtures";

test("an owner adds a key, and the build and its public page say who signed", async ({ page, account: _ }) => {
  const { id: workspaceId } = await resultOf(page.request, "workspace.create", { name: "Tools" });
  const { file, password } = keyUpload();
  await page.goto(`/workspaces/${workspaceId}`);
  const section = page.getByRole("region", { name: "Signing" });
  await section.getByRole("button", { name: "Add key" }).click();
  const keyFile = { name: "key.pfx", mimeType: "application/x-pkcs12", buffer: Buffer.from(file, "base64") };
  await page.getByLabel("Key file").setInputFiles(keyFile);
  await page.getByRole("button", { name: "Save key" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText("The key file needs a password.");
  await page.getByLabel("Its password").fill(password);
  await page.getByRole("button", { name: "Save key" }).click();
  await expect(section).toContainText("CN=Example Publisher, O=Example Ltd");

  const { projectId, buildId } = await buildSample(page.request, workspaceId);
  await page.goto(`/projects/${projectId}`);
  await openView(page, "Builds");
  await expect(page.getByText("Signed by Example Publisher, without a time stamp")).toBeVisible();
  await page.goto((await resultOf(page.request, "download.createLink", { buildId })).address);
  await expect(page.getByText("Signed by Example Publisher")).toBeVisible();

  await page.goto(`/workspaces/${workspaceId}`);
  await section.getByRole("button", { name: "Remove key" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await expect(section).toContainText("There is no key");
});
