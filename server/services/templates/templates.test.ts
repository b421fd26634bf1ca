import { generateKeyPairSync } from "node:crypto";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { fromOutcome } from "@/spec/payload-upload";
import { NAME_QUESTION } from "@/spec/templates/from-project";
import { SHIPPED_TEMPLATES } from "@/templates";
import { closeDb, getDb } from "../../db";
import { zipTree } from "../../exchange/zip-tree";
import { getBlobStore } from "../../storage";
import { createAuthor, setProduct } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { readAsset, receiveAsset } from "../payload/assets";
import { recordBlobs } from "../payload/blob-records";
import { getTemplate, readTemplateAsset } from "./get-template";
import { listTemplates } from "./list-templates";
import { exportTemplate, importTemplate } from "./template-file";

await useTestDatabase();
afterAll(closeDb);

const visitor = { db: getDb(), userId: undefined };
const NOT_FOUND = "This template does not exist";
const details = (name) => ({ name, description: "For tools.", tags: ["Tools", "tools"], questions: [NAME_QUESTION] });
const listed = async (ctx, query) =>
  (await listTemplates(ctx, { search: "", tag: "", from: "all", ...query })).templates.map(({ name }) => name);

async function release(author, projectId, contents) {
  const files = [];
  for (const [path, content] of Object.entries(contents)) {
    files.push({
      path,
      modified: 1.7e12,
      ...(await getBlobStore().put(author.workspaceId, Readable.from([Buffer.from(content)]))),
    });
  }
  await recordBlobs(author.db, author.workspaceId, files);
  return fromOutcome(
    await author.api.payload.commit({ projectId, release: { files, emptyFolders: [], sourceNames: [] } }),
  );
}

async function createPublisher(contents = {}) {
  const author = await createAuthor();
  const { id: projectId } = await author.api.project.create();
  await release(author, projectId, { "tool.exe": "program", "extras/a.txt": "shared", ...contents });
  const upload = (text) =>
    receiveAsset(author, { projectId, sort: "document", fileName: "terms.txt" }, Readable.from([Buffer.from(text)]));
  const [{ name: replaced }, { name: licence }] = [await upload("Old terms"), await upload("Terms")];
  const edits = [
    ...setProduct({ name: "Tool", publisher: "Acme" }),
    { type: "add", list: "standardPages", entry: { id: "license", shown: true, document: licence } },
    { type: "add", list: "directives", entry: { id: "lock", name: "Password", value: "hunter2x" } },
  ];
  await author.api.project.edit({ projectId, baseRevision: 0, edits });
  const publish = (name, more = {}) =>
    author.api.template.publish({ projectId, details: details(name), audience: "everyone", ...more });
  return { ...author, projectId, licence, replaced, publish };
}

test("using a template makes a project with its own App ID, the answers, and only the ticked files", async () => {
  const [publisher, user] = [await createPublisher(), await createAuthor()];
  const { licence, replaced } = publisher;
  const { id: key } = await publisher.publish("Ticked", { files: ["extras/a.txt"], assets: [licence, replaced] });
  await expect(user.api.template.use({ key, version: 1, answers: [""] })).rejects.toThrow("needs an answer");
  const { id: projectId } = await user.api.template.use({ key, version: 1, answers: ["Mine", "own password"] });
  expect((await getTemplate(visitor, key)).useCount).toBe(1);
  await expect(readTemplateAsset(visitor, key, 1, replaced)).rejects.toThrow("no such asset");
  await publisher.api.template.delete({ templateId: key });

  const { spec, assets } = await user.api.project.get({ projectId });
  expect(spec).toMatchObject({
    product: { name: "Mine", publisher: "Acme", mainProgram: "" },
    directives: [{ value: "own password" }],
  });
  expect(spec.product.appId).toMatch(/^\{[\dA-F]{8}-[\dA-F]{4}-4/);
  expect(spec.product.appId).not.toBe((await publisher.api.project.get(publisher)).spec.product.appId);
  expect(assets).toEqual([licence]);
  expect(String(await readAsset(user, projectId, licence))).toBe("Terms");
  const { files: theirs } = await publisher.api.payload.manifest(publisher);
  const hashes = theirs.map(({ sha256 }) => sha256);
  expect(await user.api.payload.missingBlobs({ projectId, hashes })).toEqual([
    theirs.find(({ path }) => path === "tool.exe").sha256,
  ]);

  expect((await release(user, projectId, { "mine.exe": "mine" })).notices).toContain(
    "1 file from the template was kept.",
  );
  expect((await user.api.payload.manifest({ projectId })).files.map(({ path }) => path)).toEqual([
    "extras/a.txt",
    "mine.exe",
  ]);
});

test("a key is refused under any name", async () => {
  const pem = generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
  const pkcs12 = Buffer.from("308209510201033082091706092a864886f70d010701a082", "hex");
  const publisher = await createPublisher({
    "sign.PFX": "x",
    "notes.txt": pem,
    "wide.txt": Buffer.from(pem, "utf16le"),
    "data.bin": pkcs12,
  });
  for (const path of ["sign.PFX", "notes.txt", "wide.txt", "data.bin"]) {
    await expect(publisher.publish("Keys", { files: [path] })).rejects.toThrow(`"${path}" holds a private key`);
  }
  await expect(publisher.publish("Keys", { files: ["gone.txt"] })).rejects.toThrow('"gone.txt" is not among');
  expect(await listed(publisher, { from: "mine" })).toEqual([]);
});

test("each audience sees what is meant for it, and a revoked link stays dead", async () => {
  const [publisher, other] = [await createPublisher(), await createAuthor()];
  const { id: templateId } = await publisher.publish("Hidden", { audience: "workspace" });
  const setAudience = async (audience) => {
    await publisher.api.template.setAudience({ templateId, audience });
    return (await getTemplate(publisher, templateId)).own.linkToken;
  };
  expect(await listed(publisher, { search: "hidden" })).toEqual(["Hidden"]);
  await expect(getTemplate(other, templateId)).rejects.toThrow(NOT_FOUND);

  const first = await setAudience("link");
  expect(await getTemplate(visitor, first)).toMatchObject({ name: "Hidden", own: null });
  expect(await listed(other, { search: "hidden" })).toEqual([]);
  await expect(getTemplate(other, templateId)).rejects.toThrow(NOT_FOUND);
  const second = await setAudience("link");
  await expect(getTemplate(visitor, first)).rejects.toThrow(NOT_FOUND);
  await other.api.template.use({ key: second, version: 1, answers: ["Mine"] });

  await setAudience("everyone");
  await expect(getTemplate(visitor, second)).rejects.toThrow(NOT_FOUND);
  expect(await listed(visitor, { search: "HID too", tag: "tools" })).toEqual(["Hidden"]);
  expect(await listed(visitor, { search: "h%n" })).toEqual([]);
});

test("versions never change, and are numbered in turn", async () => {
  const publisher = await createPublisher();
  const { id: templateId } = await publisher.publish("First");
  const before = (await getTemplate(visitor, templateId)).document;
  await publisher.api.project.edit({
    projectId: publisher.projectId,
    baseRevision: 0,
    edits: setProduct({ publisher: "Other" }),
  });
  const later = await Promise.all([1, 2].map(() => publisher.publish("Later", { templateId, notes: "New owner" })));
  expect(later.map(({ version }) => version).sort()).toEqual([2, 3]);
  expect((await getTemplate(visitor, templateId, 1)).document).toEqual(before);
  expect(await getTemplate(visitor, templateId)).toMatchObject({
    version: 3,
    document: { spec: { product: { publisher: "Other" } } },
  });
  await expect(getTemplate(visitor, templateId, 2 ** 40)).rejects.toThrow("no such version");
});

test("what an administrator takes down is gone for others, and its publisher cannot bring it back", async () => {
  const [publisher, admin] = [await createPublisher(), await createAuthor()];
  await admin.db.user.update({ where: { id: admin.userId }, data: { isAdmin: true } });
  const { id: key } = await publisher.publish("Dubious");
  await admin.api.template.takeDown({ key, reason: "It misleads." });
  expect(await listed(visitor, { search: "dubious" })).toEqual([]);
  await expect(publisher.publish("Dubious", { templateId: key })).rejects.toThrow("It misleads.");
  await expect(publisher.api.template.use({ key, version: 1, answers: ["A"] })).rejects.toThrow("It misleads.");
  await publisher.api.template.setAudience({ templateId: key, audience: "link" });
  const { linkToken } = (await getTemplate(publisher, key)).own;
  await expect(getTemplate(visitor, linkToken)).rejects.toThrow(NOT_FOUND);
  await admin.api.template.takeDown({ key, reason: "" });
  expect((await getTemplate(visitor, linkToken)).name).toBe("Dubious");
});

test("every template exports to one file that imports whole", async () => {
  const [publisher, other] = [await createPublisher(), await createAuthor()];
  const { id } = await publisher.publish("Ünïcode", { files: ["extras/a.txt"], assets: [publisher.licence] });
  for (const key of [id, ...Object.keys(SHIPPED_TEMPLATES)]) {
    const { body } = await exportTemplate(visitor, key, 1);
    const imported = await importTemplate(other, { workspaceId: other.workspaceId, name: "a.zip" }, body);
    const { document, files, assets } = await getTemplate(visitor, key);
    expect(await getTemplate(other, imported.id)).toMatchObject({ document, files, assets, audience: "workspace" });
  }
});

const ASK_NAME = { label: "Name", field: { section: "product", name: "name" } };
const documentWith = (more) => ({
  "template.json": JSON.stringify({ templateVersion: 1, name: "A", spec: { formatVersion: 1 }, ...more }, null, 1),
});

async function importZip(author, contents) {
  const files = Object.entries(contents).map(([path, text]) => ({
    path,
    bytes: Buffer.from(text),
    size: text.length,
    modified: 1.7e12,
  }));
  const zip = Readable.from([await buffer(zipTree({ files, folders: [] }))]);
  return importTemplate(author, { workspaceId: author.workspaceId, name: "a.zip" }, zip);
}

test("a zip that was packed by hand is read whole, whatever its folders' depth and case", async () => {
  const author = await createAuthor();
  const { id } = await importZip(author, {
    "Out/Mine/Template.json": documentWith({})["template.json"],
    "Out/Mine/Files/template.json": "the program's own",
    "Out/Mine/ASSETS/terms.txt": "Terms",
  });
  expect(await getTemplate(author, id)).toMatchObject({
    document: { name: "A", description: "", tags: [], questions: [] },
    files: [{ path: "template.json" }],
    assets: ["terms.txt"],
  });
});

test.each([
  ["it holds no template.json", { "readme.txt": "hello" }],
  ["it is a project, not a template", { "setupsmith.json": "{}" }],
  ["template.json, line 2", { "template.json": '{\n"templateVersion": 1,,' }],
  ["from a newer Setupsmith", documentWith({ templateVersion: 2 })],
  [/line 6.*Did you mean "product"/, documentWith({ spec: { formatVersion: 1, prodct: {} } })],
  [/line 6.*Did you mean "name"/, documentWith({ name: undefined, nme: "A" })],
  ["A template needs a design", documentWith({ spec: undefined })],
  [/line 10.*Give "section" and "name"/, documentWith({ questions: [{ label: "A", field: { section: "Product" } }] })],
  [/line 10.*is for "nme"/, documentWith({ questions: [{ label: "A", field: { section: "product", name: "nme" } }] })],
  [
    '"Again" asks for the same field as "Name"',
    documentWith({ questions: [ASK_NAME, { ...ASK_NAME, label: "Again" }] }),
  ],
  ["file/a.txt: a template holds only", { ...documentWith({}), "file/a.txt": "a" }],
  ["assets/a.ico: the design uses it", documentWith({ spec: { formatVersion: 1, product: { icon: "a.ico" } } })],
])("a faulty file is refused with the cause: %s", async (cause, contents) => {
  const author = await createAuthor();
  await expect(importZip(author, contents)).rejects.toThrow(cause);
  expect(await listed(author, { from: "mine" })).toEqual([]);
});
