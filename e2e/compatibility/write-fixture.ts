// Stores one of everything as this release does: npm run fixture -- NAME. A fixture is never written again.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Readable } from "node:stream";
import { getAuth } from "@/server/auth";
import { backUp } from "@/server/backup/back-up";
import { closeDb, getDb } from "@/server/db";
import { plainPng } from "@/server/project-build/testing";
import { appRouter } from "@/server/routers";
import { ensureOwnWorkspace } from "@/server/services/own-workspace";
import { receiveAsset } from "@/server/services/payload/assets";
import { recordBlobs } from "@/server/services/payload/blob-records";
import { keyUpload } from "@/server/signing/testing/authority";
import { migrate } from "@/server/startup/migrate";
import { startEmbeddedPostgres, stopEmbeddedPostgres } from "@/server/startup/postgres/embedded";
import { getBlobStore, type StoredBlob } from "@/server/storage";
import type { Author } from "@/server/testing/authors";
import { formatProjectFile, type Spec } from "@/spec";
import { diffSpecs, editsOf } from "@/spec/changes/diff";
import { EVERY_KIND } from "@/spec/emit/testing/every-kind";
import { EVERY_RECIPE } from "@/spec/recipes/testing";
import { NAME_QUESTION } from "@/spec/templates/from-project";
import { specWith } from "@/spec/testing";

const FAR_FUTURE = new Date("2200-01-01");
const [password, secret] = ["a password for the fixture", "a secret that is only for the fixture"];

async function signUp(email: string): Promise<Author> {
  const { user } = await getAuth().api.signUpEmail({ body: { name: "Zoë 語", email, password } });
  const ctx = { db: getDb(), userId: user.id };
  const api = appRouter.createCaller({ signedIn: async () => ctx, visitor: async () => ctx });
  return { ...ctx, api, workspaceId: await ensureOwnWorkspace(ctx.db, user.id) };
}

async function store(workspaceId: string, text: string): Promise<StoredBlob> {
  const blob = await getBlobStore().put(workspaceId, Readable.from([Buffer.from(text)]));
  await recordBlobs(getDb(), workspaceId, [blob]);
  return blob;
}

async function design({ api }: Author, workspaceId: string, spec: Spec): Promise<string> {
  const { id: projectId } = await api.project.create({ workspaceId });
  for (const release of ["first", "second"]) {
    const files = [{ path: "tool.exe", modified: 1.7e12, ...(await store(workspaceId, `The ${release} release`)) }];
    await api.payload.commit({ projectId, release: { files, emptyFolders: ["logs"], sourceNames: [] } });
  }
  const { revision, spec: before } = await api.project.get({ projectId });
  await api.project.edit({ projectId, baseRevision: revision, edits: editsOf(diffSpecs(before, spec)) });
  return projectId;
}

async function fill(): Promise<object> {
  const [owner, editor] = [await signUp("owner@example.com"), await signUp("editor@example.com")];
  const { api, db } = owner;
  const { id: workspaceId } = await api.workspace.create({ name: "Team" });
  const invite = async (): Promise<string> =>
    (await api.invitation.create({ workspaceId, role: "editor" })).link.replace(/.*\//, "");
  await editor.api.invitation.accept({ token: await invite() });
  await api.signing.upload({ workspaceId, ...keyUpload() });

  const everyKind = await design(owner, owner.workspaceId, EVERY_KIND);
  const everyRecipe = await design(
    editor,
    workspaceId,
    specWith({ components: [{ name: "main", label: "Main" }], recipes: EVERY_RECIPE }),
  );
  const projectId = await design(editor, workspaceId, specWith());
  const icon = await receiveAsset(owner, { projectId, sort: "icon", fileName: "" }, Readable.from([await plainPng()]));
  await api.project.edit({
    projectId,
    baseRevision: 0,
    edits: [{ type: "set", section: "product", values: { icon: icon.name } }],
  });
  await api.history.name({ projectId, version: "current", name: "Released" });
  const { id: buildId } = await api.build.start({ projectId });
  // A real installer would hold the engine, which is not ours to keep here.
  const installer = await store(workspaceId, "Stands in for an installer");
  await db.build.update({
    where: { id: buildId },
    data: { status: "succeeded", fileName: "Wërk.exe", finishedAt: new Date(), ...installer },
  });
  await api.download.setNotes({ buildId, notes: "First release" });
  await api.download.setReleased({ buildId, released: true });
  const details = { name: "Starter", description: "For tools.", tags: ["tools"], questions: [NAME_QUESTION] };
  const template = await api.template.publish({
    projectId,
    details,
    audience: "link",
    files: ["tool.exe"],
    assets: [icon.name],
  });
  const binned = await design(owner, workspaceId, specWith());
  await api.project.delete({ projectId: binned });

  const [invitation, token] = [await invite(), await api.token.create({ name: "Pipeline", scopes: ["read"], days: 1 })];
  await db.invitation.updateMany({ data: { expiresAt: FAR_FUTURE } });
  await db.apiToken.updateMany({ data: { expiresAt: FAR_FUTURE } });
  await db.session.deleteMany();
  const { linkToken: templateLink } = await db.template.findUniqueOrThrow({ where: { id: template.id } });
  const { token: latestLink } = await db.downloadLink.findFirstOrThrow();
  const projectFiles = { "every-kind": everyKind, "every-recipe": everyRecipe };
  return {
    password,
    workspaceId,
    projectId,
    buildId,
    binned,
    projectFiles,
    invitation,
    apiToken: token.secret,
    templateLink,
    latestLink,
  };
}

const name = process.argv[2] ?? "";
if (!/^[\w.-]+$/.test(name)) throw new Error("Usage: npm run fixture -- NAME, with a name such as 0.2");
const folder = path.join(import.meta.dirname, "fixtures", name);
const dataDir = mkdtempSync(path.join(tmpdir(), "setupsmith-fixture-"));
try {
  const databaseUrl = await startEmbeddedPostgres(dataDir);
  Object.assign(process.env, {
    DATABASE_URL: databaseUrl,
    SETUPSMITH_DATA: dataDir,
    SETUPSMITH_SECRET: secret,
    SETUPSMITH_S3_URL: "",
  });
  await migrate(databaseUrl);
  const known = (await fill()) as { projectFiles: Record<string, string> };
  await backUp({ databaseUrl, secret, store: getBlobStore() }, path.join(folder, "backup"));
  writeFileSync(path.join(folder, "known.json"), `${JSON.stringify(known, null, 2)}\n`);
  for (const [project, id] of Object.entries(known.projectFiles)) {
    const { spec } = await getDb().project.findUniqueOrThrow({ where: { id } });
    mkdirSync(path.join(folder, project));
    writeFileSync(path.join(folder, project, "setupsmith.json"), formatProjectFile(spec as Spec));
  }
} finally {
  await closeDb();
  await stopEmbeddedPostgres(dataDir);
  rmSync(dataDir, { recursive: true, force: true });
}
