// What each release stored must open whole. Mend a failure here with a migration, never by changing a fixture.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test } from "vitest";
import { getAuth } from "@/server/auth";
import { openBackup, requireEmptyDatabase, restore } from "@/server/backup/restore";
import { closeDb, getDb } from "@/server/db";
import { appRouter } from "@/server/routers";
import { signInWithToken } from "@/server/services/accounts/use-api-token";
import { downloadBuild } from "@/server/services/builds/download-build";
import { getPublicPage } from "@/server/services/downloads/public-page";
import { unseal } from "@/server/signing/sealed-key";
import { withConnection } from "@/server/startup/connect";
import { getBlobStore } from "@/server/storage";
import { createEmptyDatabase, createScratchFolder } from "@/server/testing/database";
import { parseProjectFile } from "@/spec/project-file/parse-project-file";

const FIXTURES = path.join(import.meta.dirname, "fixtures");
const RELEASES = readdirSync(FIXTURES);
afterEach(closeDb);

async function emptyTarget(secret = "") {
  const databaseUrl = await createEmptyDatabase();
  Object.assign(process.env, {
    DATABASE_URL: databaseUrl,
    SETUPSMITH_DATA: createScratchFolder(),
    SETUPSMITH_SECRET: secret,
  });
  return { databaseUrl, store: getBlobStore() };
}

test.each(RELEASES)("what release %s stored opens whole", async (release) => {
  const at = (...names) => path.join(FIXTURES, release, ...names);
  const known = JSON.parse(readFileSync(at("known.json"), "utf8"));
  const { projectId, workspaceId, buildId } = known;
  const backup = await openBackup(at("backup"));
  const target = await emptyTarget(backup.secret);
  expect((await restore(backup, target)).faults).toEqual([]);
  for (const { name } of backup.index.tables) {
    const { rowCount } = await withConnection(target.databaseUrl, (client) => client.query(`select from "${name}"`));
    expect(rowCount, name).toBe(readFileSync(at("backup", "tables", `${name}.copy`), "utf8").split("\n").length - 1);
  }

  const { user } = await getAuth().api.signInEmail({ body: { email: "owner@example.com", password: known.password } });
  const ctx = { db: getDb(), userId: user.id };
  const api = appRouter.createCaller({ signedIn: async () => ctx, visitor: async () => ctx });
  expect(user).toMatchObject({ name: "Zoë 語", isAdmin: true });
  expect((await api.workspace.get({ workspaceId })).members.map(({ role }) => role).sort()).toEqual([
    "editor",
    "owner",
  ]);
  expect((await api.invitation.list({ workspaceId })).length).toBe(1);
  expect(await signInWithToken(ctx.db, known.apiToken)).toMatchObject({ userId: user.id });
  const { sealed } = await ctx.db.signingKey.findUniqueOrThrow({ where: { workspaceId } });
  expect(unseal(sealed, backup.secret, workspaceId).key.type).toBe("private");

  for (const [name, id] of Object.entries(known.projectFiles)) {
    const file = readFileSync(at(name, "setupsmith.json"));
    const [{ spec }, { $schema: _forEditors, formatVersion: _migrated, ...written }] = [
      await api.project.get({ projectId: id }),
      JSON.parse(file),
    ];
    expect(parseProjectFile(file)).toMatchObject({ ok: true, spec });
    expect(spec).toMatchObject(written);
  }

  await api.project.restore({ projectId: known.binned });
  for (const { id } of await api.project.list()) {
    for (const { number } of (await api.history.list({ projectId: id })).versions) {
      expect(await api.history.compare({ projectId: id, from: number, to: "current" })).toHaveProperty("script");
    }
  }
  expect((await api.history.list({ projectId, onlyNamed: true })).versions).toMatchObject([{ name: "Released" }]);
  expect((await api.build.script({ buildId })).text).toContain("AppName=Tool");
  expect(await (await downloadBuild(ctx, new Request("http://localhost/"), buildId)).text()).toBe(
    "Stands in for an installer",
  );
  expect(await getPublicPage(ctx.db, known.latestLink)).toMatchObject({
    builds: [{ notes: "First release", fileName: "Wërk.exe" }],
  });

  const used = await api.template.use({ key: known.templateLink, version: 1, answers: ["Mine"] });
  expect(await api.project.get({ projectId: used.id })).toMatchObject({
    spec: { product: { name: "Mine" } },
    assets: [expect.stringMatching(/\.ico$/)],
  });
  const [file] = (await api.payload.manifest({ projectId: used.id })).files;
  const { workspaceId: own } = await api.project.get({ projectId: used.id });
  expect(readFileSync(await target.store.localPath({ workspaceId: own, ...file }), "utf8")).toBe("The second release");
});

describe("a backup that is not whole", () => {
  function damaged(change) {
    const folder = createScratchFolder();
    cpSync(path.join(FIXTURES, RELEASES[0], "backup"), folder, { recursive: true });
    change((...names) => path.join(folder, ...names));
    return folder;
  }
  const rewrite = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));

  test.each([
    ["never finished", (at) => rmSync(at("backup.json"))],
    ["not valid JSON", (at) => rewrite(at("backup.json"), (text) => text.slice(0, 99))],
    [
      "newer Setupsmith",
      (at) => rewrite(at("backup.json"), (text) => text.replace('"migration": "2', '"migration": "3')),
    ],
    ["table Project is damaged", (at) => rewrite(at("tables", "Project.copy"), (text) => text.replace("Tool", "Fool"))],
    ["table User is missing", (at) => rmSync(at("tables", "User.copy"))],
    ["secret is damaged", (at) => writeFileSync(at("secret"), "")],
  ])("is refused with the cause: %s", (cause, change) => expect(openBackup(damaged(change))).rejects.toThrow(cause));

  test("loads nothing if its list of tables has been changed", async () => {
    const target = await emptyTarget();
    for (const change of [(tables) => tables.pop(), (tables) => tables[0].columns.reverse()]) {
      const backup = await openBackup(damaged(() => {}));
      change(backup.index.tables);
      await expect(restore(backup, target)).rejects.toThrow("does not describe the table");
      await requireEmptyDatabase(target.databaseUrl, backup);
    }
  });

  test("loads nothing if a file is damaged, unless a partial restore is asked for", async () => {
    const spoil = (at) =>
      writeFileSync(
        at(
          "blobs",
          readdirSync(at("blobs"), { recursive: true }).find((name) => /[\da-f]{64}$/.test(name)),
        ),
        "other",
      );
    const [backup, target] = [await openBackup(damaged(spoil)), await emptyTarget()];
    await expect(restore(backup, target)).rejects.toThrow(/Nothing was restored.*\n.* is damaged$/);
    await requireEmptyDatabase(target.databaseUrl, backup);
    expect((await restore(backup, target, true)).faults).toHaveLength(1);
    await expect(requireEmptyDatabase(target.databaseUrl, backup)).rejects.toThrow("not empty");
  });
});
