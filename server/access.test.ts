import { randomUUID } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { requireProject } from "./access";
import { closeDb } from "./db";
import { createAuthor } from "./testing/authors";
import { useTestDatabase } from "./testing/database";

await useTestDatabase();
afterAll(closeDb);

const ACTIONS = ["view", "edit", "build", "delete", "restore"] as const;

test.each([
  ["owner", ACTIONS],
  ["editor", ["view", "edit", "build"]],
  ["viewer", ["view"]],
  [null, []],
] as const)("a user with the role %s may %j", async (role, expected) => {
  const [owner, other] = [await createAuthor(), await createAuthor()];
  const { id } = await owner.api.project.create();
  if (role) await owner.db.membership.create({ data: { workspaceId: owner.workspaceId, userId: other.userId, role } });

  const results = await Promise.allSettled(ACTIONS.map((action) => requireProject(other, id, action)));
  expect(ACTIONS.filter((_, index) => results[index].status === "fulfilled")).toEqual(expected);
});

test("a foreign, a missing and a malformed project look alike", async () => {
  const [owner, stranger] = [await createAuthor(), await createAuthor()];
  const { id } = await owner.api.project.create();
  for (const projectId of [id, randomUUID(), "not an id", "\0"]) {
    await expect(stranger.api.project.get({ projectId })).rejects.toMatchObject({
      code: "NOT_FOUND",
      message: "This project does not exist, or you do not have access to it.",
    });
  }
});
