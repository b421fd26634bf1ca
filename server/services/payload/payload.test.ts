import { createHash, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { afterAll, describe, expect, test, vi } from "vitest";
import { encodeFrameHeader, fromOutcome } from "@/spec/payload-upload";
import { closeDb } from "../../db";
import { readIco } from "../../images/ico-file";
import { addResources } from "../../sample/add-resources";
import { makeMessageBoxProgram } from "../../sample/message-box-program";
import { getBlobStore } from "../../storage";
import { createAuthor, setProduct } from "../../testing/authors";
import { useTestDatabase } from "../../testing/database";
import { readAsset, receiveAsset } from "./assets";
import { receiveBlobs } from "./receive-blobs";

await useTestDatabase();
afterAll(closeDb);

const sevenZip = readFileSync("node_modules/7zip-bin/win/x64/7za.exe");
const notes = (ProductVersion) =>
  addResources(makeMessageBoxProgram("", ""), {
    strings: { ProductName: "Notes", CompanyName: "Example", ProductVersion },
    numericVersion: "1.0.0.0",
  });
const listed = (path, content) => ({
  path,
  size: Buffer.byteLength(content),
  sha256: createHash("sha256").update(content).digest("hex"),
  modified: 1e12,
});
const frame = (path, content) => Buffer.concat([encodeFrameHeader(listed(path, content)), Buffer.from(content)]);

async function newProject() {
  const author = await createAuthor();
  const { api } = author;
  const { id: projectId } = await api.project.create();
  const send = (...chunks) => receiveBlobs(author, projectId, Readable.from(chunks));
  const commit = async (files, sourceNames = []) =>
    fromOutcome(await api.payload.commit({ projectId, release: { files, emptyFolders: [], sourceNames } }));
  const upload = async (contents, sourceNames) => {
    await send(...Object.entries(contents).map(([path, content]) => frame(path, content)));
    return commit(
      Object.entries(contents).map(([path, content]) => listed(path, content)),
      sourceNames,
    );
  };
  const product = async () => (await api.project.get({ projectId })).spec.product;
  const edit = async (values) => {
    const { revision } = await api.project.get({ projectId });
    await api.project.edit({ projectId, baseRevision: revision, edits: setProduct(values) });
  };
  return { author, api, projectId, send, commit, upload, product, edit };
}

describe("proposals", () => {
  test("come from the main program", async () => {
    const { upload, product } = await newProject();
    expect(await upload({ "7za.exe": sevenZip, "empty.txt": "" })).toMatchObject({ fileCount: 2, notices: [] });
    expect(await product()).toMatchObject({
      name: "7-Zip",
      version: "21.07",
      mainProgram: "7za.exe",
      architecture: "x64",
    });
  });

  test("fall back on the folder's name", async () => {
    const { upload, product } = await newProject();
    const { notices } = await upload({ "index.html": "hi" }, ["My Site"]);
    expect(notices).toEqual([expect.stringContaining("no .exe")]);
    expect(await product()).toMatchObject({ name: "My Site", version: "1.0.0", mainProgram: "" });
  });

  test("a new release moves the version on, until the author sets one", async () => {
    const { upload, product, edit } = await newProject();
    await upload({ "notes.exe": notes("1.0") });
    await edit({ name: "Notes Pro" });
    expect((await upload({ "notes.exe": notes("1.1") })).notices).toEqual([expect.stringContaining("from 1.0 to 1.1")]);
    expect(await product()).toMatchObject({ name: "Notes Pro", version: "1.1" });
    await edit({ version: "2025 Spring", publisher: "" });
    expect((await upload({ "bin/n.exe": notes("1.2") })).notices).toEqual([
      expect.stringContaining('"notes.exe" is gone'),
    ]);
    expect(await product()).toMatchObject({ version: "2025 Spring", mainProgram: "bin/n.exe", publisher: "Example" });
  });

  test("warn when a release changes its architecture", async () => {
    const { upload, product } = await newProject();
    await upload({ "a.exe": notes("21.07") });
    expect((await upload({ "a.exe": sevenZip })).notices).toEqual([expect.stringContaining("built for x64")]);
    expect((await product()).architecture).toBe("x86");
  });

  test("the sample's values give way to the author's program", async () => {
    const { author, api, projectId, upload, product, edit } = await newProject();
    expect((await api.payload.useSample({ projectId })).fileCount).toBe(3);
    const { name, icon } = await product();
    expect([name, icon]).toEqual(["Hello Setupsmith", expect.stringMatching(/^icon-[0-9a-f]{8}\.ico$/)]);
    expect(readIco(await readAsset(author, projectId, icon))).toHaveLength(8);
    expect(await api.payload.describeProgram({ projectId, path: "Hello.exe" })).toMatchObject({ name, icon });
    await expect(api.payload.describeProgram({ projectId, path: "Readme.txt" })).rejects.toThrow(
      "not a Windows program",
    );
    await edit({ publisher: "Mine" });
    await upload({ "7za.exe": sevenZip });
    expect(await product()).toMatchObject({ name: "7-Zip", publisher: "Mine", icon: "", architecture: "x64" });
  });
});

describe("refusals", () => {
  test.each([100, 1_000_000])("a broken upload of %i bytes names the file and keeps only whole ones", async (size) => {
    const { author, api, projectId, send } = await newProject();
    const content = randomBytes(size);
    const bytes = frame("b.bin", content);
    await expect(send(frame("a.txt", "a"), bytes.subarray(0, -1))).rejects.toThrow("b.bin: the upload broke off");
    bytes[bytes.length - 1] ^= 1;
    await expect(send(bytes, frame("c.txt", "c"))).rejects.toThrow("b.bin: it changed or was damaged");
    const hashes = ["a", content, "c"].map((each) => listed("", each).sha256);
    expect(await api.payload.missingBlobs({ projectId, hashes })).toEqual([hashes[1]]);
    await expect(getBlobStore().read({ workspaceId: author.workspaceId, sha256: hashes[1] })).rejects.toThrow(
      "does not hold",
    );
    await expect(send(Buffer.from("not a frame"))).rejects.toThrow("malformed");
  });

  test("a refused release leaves the project as it was", async () => {
    const { api, projectId, upload, commit } = await newProject();
    const { manifestId } = await upload({ a: "a" });
    const files = [listed("../a", "a"), listed("b", "never sent"), { ...listed("c", "a"), size: 5 }];
    const { faults } = await commit(files).catch((error) => error);
    expect(faults.map(({ path }) => path)).toEqual(["../a", "b", "c"]);
    await expect(commit([])).rejects.toThrow("no files");
    expect(await api.payload.manifest({ projectId })).toEqual({
      id: manifestId,
      files: [listed("a", "a")],
      emptyFolders: [],
    });
  });

  test("the operator's limits hold", async ({ onTestFinished }) => {
    const { send, upload, commit } = await newProject();
    await upload({ a: "123456" });
    vi.stubEnv("SETUPSMITH_MAX_PAYLOAD_BYTES", "10");
    onTestFinished(vi.unstubAllEnvs);
    await expect(send(frame("big", "x".repeat(11)))).rejects.toThrow("big: it takes the upload over the limit of 10");
    await expect(commit([listed("a", "123456"), listed("b", "123456")])).rejects.toThrow("over the limit of 10");
  });

  test("another account reaches neither the project nor its content", async () => {
    const { api, projectId, product } = await newProject();
    await api.payload.useSample({ projectId });
    const [file] = (await api.payload.manifest({ projectId })).files;
    const { icon } = await product();
    const other = await newProject();
    const zip = { sha256: file.sha256, name: "a.zip", language: "en" };
    for (const call of [
      () => other.api.payload.manifest({ projectId }),
      () => other.api.payload.useSample({ projectId }),
      () => other.api.payload.missingBlobs({ projectId, hashes: [] }),
      () => other.api.payload.unpackZip({ projectId, ...zip }),
      () => other.api.payload.describeProgram({ projectId, path: file.path }),
      () => other.api.payload.commit({ projectId, release: { files: [file], emptyFolders: [], sourceNames: [] } }),
      () => receiveBlobs(other.author, projectId, Readable.from([])),
      () => receiveAsset(other.author, { projectId, sort: "icon", fileName: "" }, Readable.from([])),
      () => readAsset(other.author, projectId, icon),
    ]) {
      await expect(call()).rejects.toThrow("does not exist");
    }
    const own = { projectId: other.projectId };
    expect(await other.api.payload.missingBlobs({ ...own, hashes: [file.sha256] })).toEqual([file.sha256]);
    expect(await other.api.payload.unpackZip({ ...own, ...zip })).toMatchObject({
      faults: [{ cause: "it has not been uploaded" }],
    });
    await expect(other.commit([file])).rejects.toThrow("has not been uploaded");
    await expect(readAsset(other.author, other.projectId, icon)).rejects.toThrow("no such asset");
  });
});
