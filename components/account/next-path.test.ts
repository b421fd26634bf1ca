import { expect, test } from "vitest";
import { localPath } from "./next-path";

test("a path on this server is kept", () => {
  expect(localPath("/templates/a?use=1#top")).toBe("/templates/a?use=1#top");
});

test.each([
  undefined,
  "",
  "https://example.com",
  "//example.com",
  "/\\example.com",
  "/\t/example.com",
  "/..//example.com",
  "//",
  "javascript:1",
])("%j leads to the project list", (next) => {
  expect(localPath(next)).toBe("/projects");
});
