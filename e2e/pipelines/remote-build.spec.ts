import { spawn } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { Spec, Validation } from "@cyclonedx/cyclonedx-library";
import { parse } from "yaml";
import { resultOf } from "../access/calls";
import { openView } from "../support/designer";
import { test as base, expect } from "../support/fixtures";
import { startRelay } from "./relay";

const CLI = path.resolve(import.meta.dirname, "../../bin/setupsmith.js");
const sha256Of = (bytes) => createHash("sha256").update(bytes).digest("hex");

const test = base.extend({
  async pipeline({ page, account: _signedIn, baseURL }, provide, testInfo) {
    const api = (name, input?) => resultOf(page.request, name, input);
    const { id: projectId } = await api("project.create");
    const { secret } = await api("token.create", { name: "CI", scopes: ["read", "write", "build"], days: 1 });
    const at = (file) => testInfo.outputPath(file);
    function write(files) {
      for (const [file, content] of Object.entries(files)) {
        mkdirSync(path.dirname(at(file)), { recursive: true });
        writeFileSync(at(file), content);
      }
    }
    write({ "Notes/notes.exe": "MZ", "Notes/data/Größe.txt": "one" });
    function run(words, env = {}) {
      const settings = { SETUPSMITH_URL: baseURL, SETUPSMITH_TOKEN: secret, SETUPSMITH_PROJECT: projectId, ...env };
      const child = spawn(process.execPath, [CLI, ...words.split(" ")], {
        cwd: at(""),
        env: { ...process.env, ...settings },
      });
      const ended = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
      return Object.assign(
        ended.then(([[code], out, log]) => ({ code, out, log })),
        { child },
      );
    }
    const relays = [];
    async function through(handle) {
      relays.push(await startRelay(baseURL, handle));
      return { SETUPSMITH_URL: relays.at(-1).url };
    }
    const builds = async () => (await api("build.list", { projectId })).builds;
    await provide({ api, projectId, at, write, run, through, builds });
    for (const relay of relays) relay.close();
  },
});

test("a token from the account page pushes, builds and releases, until it is revoked", async ({ page, pipeline }) => {
  const { api, projectId, at, write, run } = pipeline;
  await page.goto("/account");
  await page.getByRole("button", { name: "New token" }).click();
  await page.getByRole("dialog").getByLabel("Name").fill("Releases");
  await page.getByLabel("Works in").click();
  await page.getByRole("option", { name: "Untitled project" }).click();
  await page.getByRole("checkbox", { name: /^release/ }).check();
  await page.getByRole("button", { name: "Create token" }).click();
  const env = { SETUPSMITH_TOKEN: await page.getByRole("textbox", { name: "Token" }).inputValue() };

  expect((await run("push Notes", env)).out).toContain("Uploaded 2 files (5 bytes), and skipped 0 files");
  write({ "Notes/data/Größe.txt": "other", "notes.txt": "\uFEFFFaster\r\n" });
  const built = await run("build --remote Notes --version 2.10 --release --notes notes.txt --license MIT -o out/", env);
  expect(built, built.log).toMatchObject({
    code: 0,
    out: expect.stringContaining("Uploaded 1 file (5 bytes), and skipped 1 file"),
  });
  expect(built.log).toContain("Waiting for a free worker.");
  expect((await run("inspect out/Notes-2.10-setup.exe")).out).toMatch(/^Notes .*2\.10\n/);
  const { product } = (await api("project.get", { projectId })).spec;
  expect(product.version).toBe("1.0.0");

  const read = (file) => readFileSync(at(`out/${file}`), "utf8");
  const sha256 = sha256Of(readFileSync(at("out/Notes-2.10-setup.exe")));
  expect(read("SHA256SUMS")).toBe(`${sha256} *Notes-2.10-setup.exe\n`);
  const list = read("Notes-2.10-setup.cdx.json");
  expect(await new Validation.JsonStrictValidator(Spec.Version.v1dot6).validate(list)).toBeNull();
  expect(JSON.parse(list).components).toContainEqual(
    expect.objectContaining({
      name: "{app}\\data\\Größe.txt",
      hashes: [{ alg: "SHA-256", content: sha256Of("other") }],
    }),
  );
  const winget = Object.assign({}, ...readdirSync(at("out/winget")).map((name) => parse(read(`winget/${name}`))));
  expect(winget).toMatchObject({
    PackageVersion: "2.10",
    ProductCode: `${product.appId}_is1`,
    License: "MIT",
    ReleaseNotes: "Faster",
  });
  expect(sha256Of(await (await page.request.get(winget.Installers[0].InstallerUrl)).body())).toBe(sha256);

  await page.goto(`/projects/${projectId}`);
  await openView(page, "Builds");
  await page.getByRole("tab", { name: "Extras" }).click();
  await page.getByLabel("Package identifier").fill("Example.Notes");
  const [zip] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Save the winget" }).click(),
  ]);
  expect(readFileSync(await zip.path(), "latin1")).toContain("Example.Notes.installer.yaml");

  await page.goto("/account");
  await expect(page.getByRole("listitem").filter({ hasText: "Releases" })).toContainText(
    /Only the project “Notes”.*Last used/,
  );
  await page.getByRole("button", { name: "Revoke Releases" }).click();
  await page.getByRole("button", { name: "Revoke for good" }).click();
  await expect(page.getByText("Releases")).toBeHidden();
  expect(await run("push Notes", env)).toMatchObject({ code: 1, log: expect.stringContaining("revoked") });
});

test("a project folder builds through a network that breaks every step once", async ({ pipeline }) => {
  const { at, write, run, through, builds } = pipeline;
  const product = { name: "Tool", version: "1", appId: "Tool" };
  const design = { formatVersion: 1, product, files: [{ id: "all", source: "" }] };
  write({
    "tool/setupsmith.json": JSON.stringify(design),
    "tool/files/a.bin": randomBytes(300_000),
    "tool/.env": "private",
  });
  const asked = [];
  const env = await through(({ incoming, outgoing, forward }) => {
    const step = /\w+(?=\?|$)/.exec(incoming.url)[0];
    const isFirst = !asked.some(([earlier]) => earlier === step);
    asked.push([step, incoming.headers.range ?? incoming.url.split("?")[1]]);
    if (!isFirst) return forward();
    if (step === "blobs") return incoming.once("data", () => outgoing.destroy());
    if (step === "builds") return forward(() => void outgoing.destroy());
    if (step !== "log" && step !== "installer") return outgoing.writeHead(503).end();
    let pieces = 0;
    forward((chunk) => (pieces++ === 0 ? chunk : void outgoing.socket?.end()));
  });
  const { code, out, log } = await run("build --remote tool -o tool.exe", env);

  expect(code, log).toBe(0);
  expect(out).toContain("Uploaded 2 files");
  expect(log.match(/Waiting for a free worker/g)).toHaveLength(1);
  expect(asked).toContainEqual(["log", expect.stringMatching(/after=[1-9]/)]);
  expect(asked).toContainEqual(["installer", expect.stringMatching(/^bytes=[1-9]/)]);
  expect(await builds()).toMatchObject([
    { fileName: "Tool-1-setup.exe", sha256: sha256Of(readFileSync(at("tool.exe"))) },
  ]);
});

test("a damaged download leaves the earlier file as it was", async ({ pipeline: { at, write, run, through } }) => {
  write({ "out/setup.exe": "earlier" });
  const env = await through(({ incoming, forward }) =>
    forward((chunk) => (incoming.url.endsWith("installer") ? chunk.reverse() : chunk)),
  );
  expect(await run("build --remote Notes -o out/setup.exe", env)).toMatchObject({
    code: 2,
    log: expect.stringContaining("SHA-256 is not"),
  });
  expect([readdirSync(at("out")), readFileSync(at("out/setup.exe"), "utf8")]).toEqual([["setup.exe"], "earlier"]);
});

test("Ctrl+C cancels the build", async ({ pipeline: { at, write, run, through, builds } }) => {
  write({ "Notes/slow.txt": randomBytes(2 ** 21).toString("hex") });
  const env = await through(({ incoming, forward }) =>
    incoming.url.includes("/log") ? running.child.kill("SIGINT") : forward(),
  );
  const running = run("build --remote Notes -o setup.exe", env);
  expect((await running).code).toBe(130);
  expect(await builds()).toMatchObject([{ status: "cancelled" }]);
  expect(existsSync(at("setup.exe"))).toBe(false);
});

test("a wrong call ends with 1, and a design with errors with 2", async ({ pipeline: { run, through, builds } }) => {
  const elsewhere = [];
  const other = await through(({ incoming, outgoing }) => outgoing.end(String(elsewhere.push(incoming.url))));
  const moved = await through(({ outgoing }) => outgoing.writeHead(307, { location: other.SETUPSMITH_URL }).end());
  for (const [words, env, code, cause] of [
    ["push Notes", moved, 1, "redirects to"],
    ["push Notes", { SETUPSMITH_TOKEN: "" }, 1, "SETUPSMITH_TOKEN"],
    ["build --remote --release", {}, 1, "It lacks: release"],
    ["build --remote --no-cache", {}, 1, "cannot be used with --remote"],
    ["build Notes --version 2", {}, 1, "--version needs --remote"],
    ["build --remote", {}, 2, "cannot be built yet"],
  ]) {
    expect(await run(words, env)).toMatchObject({ code, log: expect.stringContaining(cause) });
  }
  expect([elsewhere, await builds()]).toEqual([[], []]);
});
