import { createHash } from "node:crypto";
import { type APIRequestContext, expect, type Locator, type Page } from "@playwright/test";
import type { Edit, Spec } from "@/spec";
import { LIST_NAMES, SECTION_NAMES } from "@/spec/kinds";
import { encodeFrameHeader, fromOutcome } from "@/spec/payload-upload";
import { type Changes, specWith } from "@/spec/testing";

export type Files = Record<string, string | Uint8Array>;

async function mutate<Result>(client: APIRequestContext, path: string, data: object): Promise<Result> {
  const response = await client.post(`/api/trpc/${path}`, { data });
  await expect(response).toBeOK();
  return (await response.json()).result.data;
}

/** The project's spec as the server has it. */
export async function storedSpec(page: Page, projectId = page.url().split("/")[4]): Promise<Spec> {
  const response = await page.request.get("/api/trpc/project.get", {
    params: { input: JSON.stringify({ projectId }) },
  });
  await expect(response).toBeOK();
  return (await response.json()).result.data.spec;
}

async function uploadFiles(client: APIRequestContext, projectId: string, contents: Files): Promise<void> {
  const uploads = Object.entries(contents).map(([path, content]) => {
    const bytes = Buffer.from(content);
    return {
      bytes,
      file: { path, size: bytes.length, sha256: createHash("sha256").update(bytes).digest("hex"), modified: 1.7e12 },
    };
  });
  const distinct = new Map(uploads.map((upload) => [upload.file.sha256, upload]));
  const data = Buffer.concat([...distinct.values()].flatMap(({ file, bytes }) => [encodeFrameHeader(file), bytes]));
  await expect(await client.post(`/api/projects/${projectId}/blobs`, { data })).toBeOK();
  const release = { files: uploads.map(({ file }) => file), emptyFolders: [], sourceNames: [] };
  fromOutcome(await mutate(client, "payload.commit", { projectId, release }));
}

/** Makes the project that `specWith(changes)` describes, without the browser. The payload always holds `tool.exe`. */
export async function seedProject(page: Page, changes: Changes = {}, files: Files = {}): Promise<string> {
  const { id: projectId } = await mutate<{ id: string }>(page.request, "project.create", {});
  await uploadFiles(page.request, projectId, { "tool.exe": "program", ...files });
  const [before, spec] = [await storedSpec(page, projectId), specWith(changes)];
  const edits = [
    ...SECTION_NAMES.map((section) => ({ type: "set", section, values: spec[section] })),
    ...LIST_NAMES.flatMap((list) => [
      ...before[list].map(({ id }) => ({ type: "remove", list, id })),
      ...spec[list].map((entry) => ({ type: "add", list, entry })),
    ]),
  ] as Edit[];
  await editProject(page, edits, projectId);
  return projectId;
}

/** The same, then opens one of its views by its name in the address. `page` must be signed in. */
export async function openProjectWith(
  page: Page,
  changes: Changes = {},
  { files = {}, view = "product" }: { files?: Files; view?: string } = {},
): Promise<string> {
  const projectId = await seedProject(page, changes, files);
  await page.goto(`/projects/${projectId}/${view}`);
  await expect(page.getByRole("main").getByRole("heading", { level: 1 })).toBeAttached();
  return projectId;
}

/** Drags with the real pointer. `at` is the place in the target, from 0 to 1 each way. `holding` is a key such as "Alt". */
export async function dragTo(
  source: Locator,
  target: Locator,
  { at = { x: 0.5, y: 0.5 }, holding }: { at?: { x: number; y: number }; holding?: string } = {},
): Promise<void> {
  const { mouse, keyboard } = source.page();
  await source.hover();
  await mouse.down();
  const [from, to] = [await source.boundingBox(), await target.boundingBox()];
  if (!from || !to) throw new Error("Both ends of a drag must be visible.");
  await mouse.move(from.x + from.width / 2 + 8, from.y + from.height / 2 + 2, { steps: 2 });
  if (holding) await keyboard.down(holding);
  await mouse.move(to.x + to.width * at.x, to.y + to.height * at.y, { steps: 4 });
  await source.page().evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await mouse.up();
  if (holding) await keyboard.up(holding);
  // The click that ends a drag is swallowed, and for a moment any other click too.
  await source.page().waitForTimeout(80);
}

/** Edits the open project as another tab would. */
export async function editProject(page: Page, edits: Edit[], projectId = page.url().split("/")[4]): Promise<void> {
  await mutate(page.request, "project.edit", { projectId, baseRevision: 0, edits });
}
