import { fromOutcome } from "@/spec/payload-upload";
import { callProcedure, resultOf } from "../access/calls";
import { expect, test } from "../support/fixtures";
import { editProject, seedProject } from "../support/project";

const markup = (place) => `<img src=x onerror=ran()>${place}</script><b id=injected>`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8" onload="ran()"><script>ran()</script><rect width="8" height="8"/></svg>`;
const RTF = `{\\rtf1\\ansi ${markup("licence")}{\\field{\\*\\fldinst HYPERLINK "javascript:ran()"}{\\fldrslt here}}}`;

test("markup in names, descriptions, notes, RTF and SVG stays text on every page", async ({
  page,
  account: _account,
  baseURL,
}) => {
  const { request } = page;
  await request.post("/api/auth/update-user", { data: { name: markup("author") }, headers: { origin: baseURL } });
  const projectId = await seedProject(page, {
    product: { name: markup("product"), publisher: markup("publisher"), website: "javascript:ran()" },
  });
  const upload = async (sort, text) =>
    fromOutcome(await (await request.post(`/api/projects/${projectId}/${sort}`, { data: Buffer.from(text) })).json())
      .name;
  const [icon, sideImage, document] = [
    await upload("icons", SVG),
    await upload("pictures", SVG),
    await upload("documents", RTF),
  ];
  await editProject(
    page,
    [
      { type: "set", section: "product", values: { icon } },
      { type: "set", section: "branding", values: { sideImage } },
      { type: "add", list: "standardPages", entry: { id: "license", shown: true, document } },
    ],
    projectId,
  );
  const { id: buildId } = await resultOf(request, "build.start", { projectId });
  await callProcedure(request, "build.watch", { buildId });
  await resultOf(request, "download.setNotes", { buildId, notes: markup("notes") });
  const { address: download } = await resultOf(request, "download.createLink", { buildId });
  await resultOf(request, "history.name", { projectId, version: "current", name: markup("version") });
  const details = {
    name: markup("template"),
    description: markup("description"),
    tags: ["<b id=injected>"],
    questions: [],
  };
  const assets = [icon, sideImage, document];
  const template = await resultOf(request, "template.publish", {
    projectId,
    details,
    assets,
    audience: "workspace",
    notes: markup("change"),
  });
  const workspace = await resultOf(request, "workspace.create", { name: markup("team") });
  const { link } = await resultOf(request, "invitation.create", { workspaceId: workspace.id, role: "viewer" });

  const ran = [];
  await page.exposeFunction("ran", () => ran.push(page.url()));
  for (const [address, places] of Object.entries({
    "/projects": ["product", "publisher"],
    [`/projects/${projectId}/history`]: ["version", "author"],
    [download]: ["product", "publisher", "notes"],
    "/templates": ["template", "description", "author"],
    [`/templates/${template.id}`]: ["template", "description", "change", "licence"],
    [`/workspaces/${workspace.id}`]: ["team", "author"],
    [new URL(link, baseURL).pathname]: ["team"],
  })) {
    const policy = (await page.goto(address)).headers()["content-security-policy"];
    expect(policy).toMatch(/^default-src 'none'; script-src 'nonce-[^']{20,}' 'strict-dynamic' 'wasm-unsafe-eval';/);
    for (const place of places) await expect(page.locator("body"), address).toContainText(markup(place));
    await expect(page.locator("#injected, img[src=x], a[href^=javascript]"), address).toHaveCount(0);
  }
  expect(ran).toEqual([]);

  for (const name of assets) {
    const response = await request.get(`/api/templates/${template.id}/1/assets/${name}`);
    expect(response.headers()).toMatchObject({
      "content-type": expect.stringMatching(/^(image\/(png|x-icon)|application\/octet-stream)$/),
      "content-security-policy": expect.stringContaining("sandbox"),
      "x-content-type-options": "nosniff",
    });
    expect(await response.text()).not.toContain("<svg");
  }
});

test("the policy stops markup that did reach a page", async ({ page, pageErrors }) => {
  await page.goto("/sign-in");
  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<img src="/icon.svg" onload="document.title = 1">'),
  );
  await expect.poll(() => pageErrors.length).toBe(1);
  expect(pageErrors.pop().message).toContain("inline event handler");
  await expect(page).toHaveTitle(/Sign in/);
});
