import { field } from "../support/designer";
import { expect, test } from "../support/fixtures";
import { openProjectWith } from "../support/project";

test("a wrong address and a page that breaks each say so, and lead on", async ({ page, account: _ }) => {
  const heading = (name) => page.getByRole("heading", { name });
  expect((await page.goto("/no/such/page")).status()).toBe(404);
  await expect(heading("There is no such page")).toBeVisible();

  // The list of projects cannot be drawn from such answers.
  await page.route("**/api/trpc/*project.list*", (route) => {
    const calls = new URL(route.request().url()).pathname.split(",");
    return route.fulfill({ json: calls.map(() => ({ result: { data: 1 } })) });
  });
  await page.getByRole("link", { name: "Go to your projects" }).click();
  await expect(heading("Something went wrong")).toBeVisible();

  await page.unrouteAll();
  await page.getByRole("link", { name: "Go to your projects" }).click();
  await expect(page.getByText("Drop your program's folder or zip here")).toBeVisible();
});

test("a long reason for an unsaved edit leaves the top bar's buttons in their places", async ({ page, account: _ }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openProjectWith(page);
  const build = page.getByRole("banner").getByRole("button", { name: "Build" });
  const place = await build.boundingBox();
  const error = { message: "There is no room for this. ".repeat(9), code: -32013, data: { httpStatus: 413 } };
  await page.route("**/api/trpc/project.edit*", (route) => route.fulfill({ status: 413, json: [{ error }] }));
  await field(page, "Publisher").fill("Waiting");
  await expect(page.getByRole("status", { name: "Saving" })).toContainText("Not saved: There is no room");
  expect((await build.boundingBox()).x).toBeCloseTo(place.x, 0);
});
