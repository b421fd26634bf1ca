import { afterAll, expect, test } from "vitest";
import { closeDb, getDb } from "../../db";
import { createAuthor, createBuildableProject, createMember, setProduct } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";

await useTestDatabase();
afterAll(closeDb);

const refused = (call, code) => expect(call).rejects.toMatchObject({ code });

async function newTeam() {
  const owner = await createAuthor();
  const { id: workspaceId } = await owner.api.workspace.create({ name: "Team" });
  async function invite(request = {}) {
    const { id, link } = await owner.api.invitation.create({ workspaceId, role: "editor", ...request });
    return { invitationId: id, token: link.split("/").at(-1) };
  }
  return { owner, workspaceId, invite };
}

test("each role can do its own part and no more", async () => {
  const { owner, workspaceId } = await newTeam();
  const { id: projectId } = await owner.api.project.create({ workspaceId });
  const calls = {
    look: ({ api }) => api.project.get({ projectId }),
    members: ({ api }) => api.workspace.get({ workspaceId }),
    edit: ({ api }) => api.project.edit({ projectId, baseRevision: 0, edits: setProduct({ name: "A" }) }),
    create: ({ api }) => api.project.create({ workspaceId }),
    upload: ({ api }) => api.payload.missingBlobs({ workspaceId, hashes: [] }),
    duplicate: ({ api }) => api.project.duplicate({ projectId }),
    invite: ({ api }) => api.invitation.create({ workspaceId, role: "owner" }),
    invitations: ({ api }) => api.invitation.list({ workspaceId }),
    promote: ({ api, userId }) => api.workspace.setRole({ workspaceId, userId, role: "owner" }),
    rename: ({ api }) => api.workspace.rename({ workspaceId, name: "B" }),
    move: (author) => author.api.project.move({ projectId, workspaceId: author.workspaceId }),
  };
  async function allowed(author) {
    const names = [];
    for (const [name, call] of Object.entries(calls)) {
      await call(author).then(
        () => names.push(name),
        (error) => expect(error.code).toBe("NOT_FOUND"),
      );
    }
    return names;
  }
  expect(await allowed(await createAuthor())).toEqual([]);
  expect(await allowed(await createMember(workspaceId, "viewer"))).toEqual(["look", "members"]);
  expect(await allowed(await createMember(workspaceId, "editor"))).toEqual(Object.keys(calls).slice(0, 6));
  expect(await allowed(owner)).toEqual(Object.keys(calls));
});

test.each([
  ["both leave", (self, _other, workspaceId) => self.api.workspace.leave({ workspaceId })],
  [
    "each removes the other",
    (self, { userId }, workspaceId) => self.api.workspace.removeMember({ workspaceId, userId }),
  ],
  [
    "both step down",
    ({ api, userId }, _other, workspaceId) => api.workspace.setRole({ workspaceId, userId, role: "viewer" }),
  ],
])("one of two owners remains when %s at once", async (_name, act) => {
  for (let round = 0; round < 4; round++) {
    const { owner, workspaceId } = await newTeam();
    const second = await createMember(workspaceId, "owner");
    const results = await Promise.allSettled([act(owner, second, workspaceId), act(second, owner, workspaceId)]);
    expect(results.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await getDb().membership.count({ where: { workspaceId, role: "owner" } })).toBe(1);
  }
});

test("an account keeps its own workspace", async () => {
  const { api, workspaceId, userId } = await createAuthor();
  const guest = await createMember(workspaceId, "owner");
  await refused(guest.api.workspace.removeMember({ workspaceId, userId }), "CONFLICT");
  await refused(api.workspace.delete({ workspaceId }), "CONFLICT");
  expect((await guest.api.workspace.list()).map(({ name }) => name)).toEqual(["Personal", "Personal (Author)"]);
  expect(await guest.api.workspace.get({ workspaceId })).toMatchObject({
    name: "Personal",
    title: "Personal (Author)",
  });
});

test("a link admits one person, also when several open it at once", async () => {
  const { owner, workspaceId, invite } = await newTeam();
  const { token } = await invite({ role: "viewer" });
  await owner.api.invitation.accept({ token });
  const guests = await Promise.all([createAuthor(), createAuthor(), createAuthor()]);
  await Promise.allSettled(guests.map(({ api }) => api.invitation.accept({ token })));
  const { members } = await owner.api.workspace.get({ workspaceId });
  expect(members.map(({ role }) => role)).toEqual(["owner", "viewer"]);
});

test("an invitation fails when expired, revoked, meant for another, or from a former owner", async () => {
  const { owner, workspaceId, invite } = await newTeam();
  const { api, userId } = await createAuthor();
  const [revoked, orphaned, expired] = [await invite(), await invite(), await invite()];
  await refused(api.invitation.accept(await invite({ email: "other@example.com" })), "FORBIDDEN");
  await getDb().invitation.update({ where: { id: expired.invitationId }, data: { expiresAt: new Date(0) } });
  await refused(api.invitation.accept(expired), "NOT_FOUND");
  await owner.api.invitation.revoke({ workspaceId, ...revoked });
  await refused(api.invitation.accept(revoked), "NOT_FOUND");

  await api.invitation.accept(await invite({ role: "owner", email: `${userId.toUpperCase()}@example.com` }));
  await api.workspace.removeMember({ workspaceId, userId: owner.userId });
  await refused(owner.api.invitation.accept(orphaned), "NOT_FOUND");
});

// The streams look for themselves only every 15 seconds, which these tests would not live to see.
test("streams tell of who is there and of a new role, and end on removal", { timeout: 10_000 }, async () => {
  const owner = await createAuthor();
  const { workspaceId } = owner;
  const projectId = await createBuildableProject(owner);
  const { id: buildId } = await owner.api.build.start({ projectId });
  const { api, userId } = await createMember(workspaceId, "editor");
  const streams = [
    owner.api.project.watch({ projectId }),
    api.project.watch({ projectId }),
    api.build.watch({ buildId }),
  ];
  const [owners, news, log] = (await Promise.all(streams)).map((stream) => stream[Symbol.asyncIterator]());

  expect((await owners.next()).value.others).toEqual([]);
  expect((await news.next()).value).toMatchObject({ role: "editor", others: [{ id: owner.userId }] });
  expect((await owners.next()).value.others).toEqual([{ id: userId, name: "Author" }]);
  await log.next();
  await owner.api.workspace.setRole({ workspaceId, userId, role: "viewer" });
  expect((await news.next()).value.role).toBe("viewer");

  const ends = [news, log].map((stream) => refused(stream.next(), "NOT_FOUND"));
  await owner.api.workspace.removeMember({ workspaceId, userId });
  await Promise.all(ends);
  expect((await owners.next()).value.others).toEqual([]);
  await owners.return();
});

test("a tab whose process died stops being shown", async () => {
  const { api, db, workspaceId } = await createAuthor();
  const { id: projectId } = await api.project.create();
  const [gone, here] = [await createMember(workspaceId, "viewer"), await createMember(workspaceId, "viewer")];
  await db.presence.create({ data: { projectId, userId: gone.userId, seenAt: new Date(Date.now() - 60_000) } });
  await db.presence.createMany({ data: [1, 2].map(() => ({ projectId, userId: here.userId })) });
  const news = (await api.project.watch({ projectId }))[Symbol.asyncIterator]();
  expect((await news.next()).value.others).toMatchObject([{ id: here.userId }]);
  await news.return();
});

test("a workspace can be deleted once its bin is empty too", async () => {
  const {
    owner: { api },
    workspaceId,
  } = await newTeam();
  const { id: projectId } = await api.project.create({ workspaceId });
  await api.payload.useSample({ projectId });
  await api.project.delete({ projectId });
  await refused(api.workspace.delete({ workspaceId }), "CONFLICT");
  await api.project.erase({ projectId });
  await api.workspace.delete({ workspaceId });
  expect(await api.workspace.list()).toMatchObject([{ isOwn: true }]);
});
