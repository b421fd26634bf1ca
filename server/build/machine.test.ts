import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { compile } from "@/compiler/compile";
import { withEngine } from "@/compiler/host/tree-host";
import { engine, SETUP } from "@/compiler/testing/compile-text";
import { preprocessIn } from "@/compiler/testing/preprocess-text";
import { createDiskHost } from "./disk-host";
import { createMappedHost } from "./mapped-host";
import { parseQueryOutput } from "./read-registry";

let top = "";
let project = "";

beforeEach(() => {
  top = mkdtempSync(join(tmpdir(), "setupsmith-machine-"));
  project = join(top, "project");
  mkdirSync(project);
  writeFileSync(join(top, "outer.txt"), "[a]\nb=PRIVATE");
  symlinkSync(join(top, "outer.txt"), join(project, "link.txt"));
  symlinkSync(top, join(project, "up"));
  vi.stubEnv("SETUPSMITH_SAMPLE", "PRIVATE");
  vi.stubEnv("INCLUDE", top);
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(top, { recursive: true });
});

function onDisk(script, options = {}) {
  writeFileSync(join(project, "setup.iss"), script);
  return preprocessIn(createDiskHost(options), join(project, "setup.iss"));
}

function mapped(script) {
  const bytes = new TextEncoder().encode(script);
  const files = [{ path: "setup.iss", size: bytes.length, modified: 0, bytes }];
  return preprocessIn(createMappedHost({ files, folders: [] }), "setup.iss");
}

const node = (code) => `'${process.execPath}', '-e "${code}"'`;

describe.each([
  ["a sandbox", (script) => onDisk(script, { sandbox: project, allowExec: true })],
  ["the worker's host", mapped],
])("%s", (_, run) => {
  const outerPaths = () => [
    ...["..\\outer.txt", "link.txt", "up\\outer.txt", "compiler:..\\outer.txt", "userdocs:outer.txt"].map(
      (p) => `"${p}"`,
    ),
    `"${join(top, "outer.txt")}"`,
    'SourcePath + "..\\outer.txt"',
    'CompilerPath + "..\\outer.txt"',
  ];

  test("shows nothing outside the project", () => {
    for (const path of outerPaths()) {
      for (const use of [
        `#include ${path}`,
        `{#file ${path}}`,
        `{#GetMD5OfFile(${path})}`,
        `{#FileRead(FileOpen(${path}))}`,
      ])
        expect(run(use).problems.join(), use).toMatch(/: error /);
      expect(run(`{#ReadIni(${path}, "a", "b")}`).text).not.toContain("PRIVATE");
      expect(run(`{#FileExists(${path})} {#FileSize(${path})} {#FindFirst(${path} + "*", 0)}`).text).toBe("0 -1 0");
      expect(run(`#expr CopyFile(${path}, "copy")\n{#FileExists("copy")}`).text).not.toBe("1");
    }
    expect(run('#pragma include ".."\n#include <outer.txt>').codes).toEqual(["unreadable-file"]);
    expect(run('#include "outer.txt"').codes).toEqual(["missing-include"]);
  });

  test("has no environment and runs nothing", () => {
    expect(run('<{#GetEnv("SETUPSMITH_SAMPLE")}{#env SETUPSMITH_SAMPLE}>')).toMatchObject({
      text: "<>",
      codes: ["confined", "confined"],
    });
    expect(run(`#expr Exec(${node("0")})`).codes).toEqual(["exec-not-allowed"]);
  });

  test("writes to memory alone", () => {
    const changes = 'ForceDirectories("d"), SaveStringToFile("d\\a", "x"), SaveToFile("b"), DeleteFileNow("setup.iss")';
    expect(run(`#expr ${changes}\n{#FileSize("D/A")} {#FileExists("setup.iss")}`).text).toBe("4 0");
    for (const path of outerPaths()) run(`#expr SaveStringToFile(${path}, "x")\n#expr DeleteFileNow(${path})`);
    expect(readdirSync(project).filter((name) => name !== "setup.iss")).toEqual(["link.txt", "up"]);
    expect(readFileSync(join(top, "outer.txt"), "utf8")).toBe("[a]\nb=PRIVATE");
  });
});

describe("without a sandbox", () => {
  test("a script reads any file and the environment", () => {
    const script = '{#ReadIni(ExtractFileDir(RemoveBackslash(SourcePath)) + "\\OUTER.txt", "a", "b")}';
    expect(onDisk(`${script} {#GetEnv("setupsmith_sample")}\n#include <outer.txt>`).text).toBe(
      "PRIVATE PRIVATE\n[a]\nb=PRIVATE",
    );
  });

  test("it writes files and finds them again", () => {
    const script = '{#FileExists("d\\a")}{#ForceDirectories("D")}{#SaveStringToFile("d\\a", "x")}{#FileExists("d\\A")}';
    expect(onDisk(script).text).toBe("0111");
    expect(readFileSync(join(project, "D", "a"), "utf8")).toBe("\uFEFFx");
  });

  test("DeleteFile waits for the end of the build", () => {
    writeFileSync(join(project, "setup.iss"), `${SETUP}#expr DeleteFile("..\\outer.txt")`);
    const { cleanUp } = compile({ host: withEngine(createDiskHost({ base: project }), engine), script: "setup.iss" });
    expect(existsSync(join(top, "outer.txt"))).toBe(true);
    cleanUp();
    expect(existsSync(join(top, "outer.txt"))).toBe(false);
  });

  test("it runs programs only if allowed", () => {
    const script = `{#Exec(${node("process.exit(7)")})} {#ExecAndGetFirstLine(${node("console.log(6 * 7)")})}`;
    expect(onDisk(script).problems.join()).toContain("--allow-exec");
    expect(onDisk(`${script} {#Exec(SourcePath + "missing.exe")}`, { allowExec: true }).text).toBe("7 42 2");
  });
});

test("the answers of reg.exe", () => {
  const answer = (line) => parseQueryOutput(`\r\nHKEY_CURRENT_USER\\A\r\n    ${line}\r\n\r\n`);
  expect(["Path    REG_SZ    C:\\a b", "N    REG_DWORD    0xffffffff", "B    REG_BINARY    00"].map(answer)).toEqual([
    "C:\\a b",
    -1n,
    undefined,
  ]);
});
