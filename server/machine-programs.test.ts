import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { chooseSevenZip } from "./build/find-seven-zip";
import { findOwnPrograms } from "./startup/postgres/own-installation";

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "setupsmith-programs-")));
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

/** A folder of programs that only say what they are. */
function folderWith(name, banners) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  for (const [program, banner] of Object.entries(banners)) {
    writeFileSync(path.join(folder, program), `#!/bin/sh\necho "${banner}"\n`, { mode: 0o755 });
  }
  return folder;
}

const setPath = (...folders) => vi.stubEnv("PATH", folders.join(path.delimiter));

describe.runIf(process.platform !== "win32")("7-Zip", () => {
  const ancient = folderWith("ancient", { "7zz": "7-Zip (A) [64] 9.20  Copyright (c) 1999-2010", "7za": "Not it" });
  const recent = folderWith("recent", { "7z": "7-Zip 25.01 (x64) : Copyright (c) 1999-2025" });
  const packaged = { program: expect.stringMatching(/7zip-bin|setupsmith-7za/) };

  test("is the machine's own if that is recent enough, and otherwise the packaged one", () => {
    setPath(ancient, recent);
    expect(chooseSevenZip(undefined)).toEqual({ program: path.join(recent, "7z"), version: "25.01" });
    setPath(ancient, path.relative(".", recent));
    expect(chooseSevenZip(undefined)).toMatchObject(packaged);
  });

  test("can be pinned, and a wrong setting is refused", () => {
    setPath(recent);
    expect(chooseSevenZip("packaged")).toMatchObject(packaged);
    setPath();
    expect(chooseSevenZip(path.join(recent, "7z")).version).toBe("25.01");
    for (const wrong of ["7z", path.join(ancient, "7zz"), path.join(scratch, "absent")]) {
      expect(() => chooseSevenZip(wrong)).toThrow("SETUPSMITH_7ZIP must be");
    }
  });
});

describe.runIf(process.platform !== "win32")("Postgres", () => {
  const older = folderWith("older", { pg_ctl: "", postgres: "postgres (PostgreSQL) 15.18" });
  const client = folderWith("client", { pg_ctl: "" });
  const fitting = folderWith("fitting", { pg_ctl: "", postgres: "postgres (PostgreSQL) 18.2 (Debian)" });
  const linked = folderWith("linked", {});
  symlinkSync(path.join(fitting, "pg_ctl"), path.join(linked, "pg_ctl"));
  const find = () => findOwnPrograms((folder) => folder.startsWith(scratch));

  test("is the machine's own only if that is a server of the same major version, within reach", () => {
    vi.stubEnv("SETUPSMITH_POSTGRES", "");
    setPath(older, client, linked);
    expect(find()).toBe(fitting);
    expect(findOwnPrograms(() => false)).toBeUndefined();
    setPath(older, client);
    expect(find()).toBeUndefined();
  });

  test("can be pinned, and a wrong setting is refused", () => {
    setPath(fitting);
    vi.stubEnv("SETUPSMITH_POSTGRES", "packaged");
    expect(find()).toBeUndefined();
    setPath();
    vi.stubEnv("SETUPSMITH_POSTGRES", fitting);
    expect(find()).toBe(fitting);
    vi.stubEnv("SETUPSMITH_POSTGRES", older);
    expect(find).toThrow("Postgres 18");
  });
});
