import { chmodSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { toIcon } from "@/server/images/to-icon";
import { plainPng, writeProject } from "@/server/project-build/testing";
import { packageRoot } from "@/server/startup/package-root";
import { specWith } from "@/spec/testing";
import { editor } from "../code/monaco";
import { downloadBuild, openView, pressBuild } from "../support/designer";
import { expect, inventAccount, test } from "../support/fixtures";
import { writeFolder } from "../support/folders";
import { launch, READY } from "../support/launch";
import { asOrdinaryUser, commitWorkingTree, listWrites, npmInstall, pack, run } from "./installing";

const SCRIPT = `[Setup]
AppName=Scripted
AppVersion=1
DefaultDirName={autopf}\\Scripted
[Files]
Source: "setup.iss"; DestDir: "{app}"
`;

/** As on a machine that has neither program. */
const NODE_ALONE = { SETUPSMITH_7ZIP: "packaged", SETUPSMITH_POSTGRES: "packaged" };

test.describe.configure({ mode: "parallel", timeout: 900_000 });

let scratch = "";
const at = (...names) => path.join(scratch, ...names);

test.beforeEach(() => {
  scratch = mkdtempSync(path.join(tmpdir(), "setupsmith-package-"));
  chmodSync(scratch, 0o755);
});

test.afterEach(async () => {
  await run(["chmod", "-R", "u+w", scratch], scratch);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

test("from the tarball: global, without install scripts, read-only, for an ordinary user", async ({ page }) => {
  await npmInstall(scratch, "--global", "--prefix", at("global"), "--ignore-scripts", await pack(scratch));
  await run(["chmod", "-R", "a+rX,a-w", at("global")], scratch);
  expectLeanAndPortable(at("global/lib/node_modules/setupsmith"));
  await expectWholeJob(page, asOrdinaryUser(at("global/bin/setupsmith"), at("home")), at("global"));
});

test("from a git URL: as a project's dependency", { tag: "@slow" }, async ({ page }) => {
  // The project has a Next configuration of its own, which is none of Setupsmith's business.
  writeFolder(at("host"), { "package.json": "{}", "next.config.js": 'throw new Error("Not ours.");' });
  writeFolder(scratch, { "home/": "" });
  await npmInstall(at("host"), await commitWorkingTree(at("setupsmith.git")));
  expectLeanAndPortable(at("host/node_modules/setupsmith"));
  await expectWholeJob(page, [at("host/node_modules/.bin/setupsmith")], at("host"));
});

function expectLeanAndPortable(installed) {
  const files = readdirSync(installed, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(installed, path.join(entry.parentPath, entry.name)))
    .filter((name) => !name.startsWith("node_modules/"));
  expect(files).toContain(".web/.next/BUILD_ID");
  expect(files.filter((name) => /\.(test|spec)\.|\.map$|\.next\/cache\//.test(name))).toEqual([]);
  const packingPaths = [`"${packageRoot()}"`, `${packageRoot()}/node_modules`, "/tmp/git-clone"];
  const namesOne = (content) => packingPaths.some((packingPath) => content.includes(packingPath));
  expect(files.filter((name) => namesOne(readFileSync(path.join(installed, name))))).toEqual([]);
}

async function expectWholeJob(page, setupsmith, installation) {
  const env = { HOME: at("home"), XDG_DATA_HOME: "", XDG_CACHE_HOME: "", SETUPSMITH_DATA: "", ...NODE_ALONE };
  const before = listWrites(installation);
  await test.step("build", () => expectBuilds(setupsmith, env));
  await test.step("serve", () => expectServes(page, setupsmith, env));
  expect(listWrites(installation), "nothing is stored in the installation").toEqual(before);
}

async function expectBuilds(setupsmith, env) {
  const logo = await plainPng();
  writeFolder(at("script"), { "setup.iss": SCRIPT });
  writeProject(at("project"), specWith({ product: { name: "Designed", icon: "logo.png" } }), {
    "assets/logo.png": logo,
  });
  await run([...setupsmith, "build", at("script/setup.iss"), "-o", at("home/script.exe")], scratch, env);
  await run([...setupsmith, "build", at("project"), "-o", at("home/project.exe")], scratch, env);

  expect((await inspectInstaller(at("home/script.exe"))).header).toMatchObject({ AppName: "Scripted" });
  expect((await inspectInstaller(at("home/project.exe"))).header).toMatchObject({ AppName: "Designed" });
  const endOfIcon = Buffer.from(await toIcon(logo)).subarray(-200);
  const hasIcon = (name) => readFileSync(at("home", name)).includes(endOfIcon);
  expect(["script.exe", "project.exe"].filter(hasIcon)).toEqual(["project.exe"]);
}

async function expectServes(page, setupsmith, env) {
  const server = await launch({ dataDir: scratch, env, command: [...setupsmith, "serve"] });
  try {
    await server.waitFor(READY);
    await designAndBuild(page, server.url);
  } finally {
    const exitCode = await server.stop();
    expect.soft(exitCode, server.output()).toBe(0);
  }
  expect(server.output()).not.toMatch(/EACCES|EROFS|Cannot find|Starting it again/);
  if (process.platform === "linux") expect(existsSync(at("home/.local/share/setupsmith/postgres"))).toBe(true);
}

async function designAndBuild(page, url) {
  const failed = [];
  page.on("response", (response) => response.status() >= 400 && failed.push(response.url()));
  for (const file of ["icon.svg", "setupsmith.schema.json"])
    await expect(await page.request.get(`${url}/${file}`)).toBeOK();
  const signUp = { data: inventAccount(), headers: { origin: url } };
  await expect(await page.request.post(`${url}/api/auth/sign-up/email`, signUp)).toBeOK();

  await page.goto(`${url}/projects`);
  await page.getByRole("button", { name: "Try the sample" }).click();
  await expect(page.getByRole("heading", { name: "Product", level: 1 })).toBeVisible({ timeout: 60_000 });
  await pressBuild(page);
  expect((await inspectInstaller(await downloadBuild(page))).locations).not.toEqual([]);

  // Only the analyzer's web worker can mark a mistake.
  await openView(page, "Code");
  await page.getByRole("button", { name: "Add event" }).click();
  await page.getByRole("option", { name: /^InitializeWizard/ }).click();
  await expect(editor(page)).toBeFocused();
  await page.keyboard.type("Undeclared;");
  await expect(page.locator(".squiggly-error").first()).toBeVisible();
  expect(page.workers()).not.toEqual([]);
  expect(failed).toEqual([]);
}
