import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { buildInstaller } from "@/server/build/build-installer";
import { createDiskHost } from "@/server/build/disk-host";
import { QUICK_SETUP } from "../conformance/support/case";
import { writeFolder } from "../support/folders";

const folder = mkdtempSync(path.join(tmpdir(), "setupsmith-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function inspectCode(sections) {
  const script = path.join(writeFolder(folder, { "setup.iss": QUICK_SETUP + sections }), "setup.iss");
  const outputPath = path.join(folder, "setup.exe");
  expect(await buildInstaller({ host: createDiskHost(), script, outputPath })).toMatchObject({ ok: true });
  const command = ["bin/setupsmith.js", "inspect", outputPath, "--code"];
  return spawnSync(process.execPath, command, { encoding: "utf8" });
}

test("inspect --code lists an installer's routines", async () => {
  const { status, stdout } = await inspectCode("[Code]\nprocedure InitializeWizard;\nbegin\n  Beep;\nend;\n");
  expect(status).toBe(0);
  expect(stdout).toContain("routine INITIALIZEWIZARD()\n  call BEEP\n  return\n");
});

test("inspect --code says when there is no code", async () => {
  expect(await inspectCode("")).toMatchObject({ status: 0, stdout: "This installer has no [Code] section.\n" });
});
