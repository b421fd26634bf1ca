import { expect, test } from "../support/fixtures";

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
