import { existsSync, mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inspectInstaller } from "@/server/build/inspect-installer";
import { QUICK_SETUP as SETUP, setupsmith, useScratchFolder } from "./testing";

const at = useScratchFolder();

test("a project builds what its script does, once the listed source is put in", async () => {
  mkdirSync(at("installer"));
  writeFileSync(at("a.txt"), "a");
  utimesSync(at("a.txt"), 1e9, 1e9);
  const files = "[Files]\nSource: ..\\a.txt; DestDir: {app}\nSource: ..\\b.txt; DestDir: {app}";
  writeFileSync(at("installer/demo.iss"), `${SETUP}AppPublisher={#Maker}\n${files}`);
  const result = setupsmith("import", at("installer/demo.iss"), "-o", at("project"), "-D", "Maker=Us");
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(result.stdout).toMatch(
    /\[Files\] +2 {2}File rule\n2 of 2 entries.*\n {2}\.\.\\b\.txt\n.*\n {2}files\/b\.txt\n/s,
  );
  expect(statSync(at("project/files/a.txt")).mtimeMs).toBe(1e12);

  for (const path of ["b.txt", "project/files/b.txt"]) writeFileSync(at(path), "b");
  setupsmith("build", at("installer/demo.iss"), "-o", at("direct.exe"), "-D", "Maker=Us", "--no-cache");
  setupsmith("build", at("project"), "-o", at("project.exe"), "--no-cache");
  const [direct, project] = [await inspectInstaller(at("direct.exe")), await inspectInstaller(at("project.exe"))];
  expect([project.header, project.tables]).toEqual([direct.header, direct.tables]);
});

test("a malformed script gives its line and cause, and nothing is written", () => {
  writeFileSync(at("bad.iss"), `${SETUP}[Files`);
  const { status, stderr } = setupsmith("import", at("bad.iss"), "-o", at("none"));
  expect([status, stderr]).toEqual([2, expect.stringMatching(/bad\.iss:7:1: error invalid-section-tag/)]);
  expect(existsSync(at("none"))).toBe(false);
});

test("a folder that holds something is left alone", () => {
  mkdirSync(at("taken"));
  writeFileSync(at("taken/setupsmith.json"), "mine");
  writeFileSync(at("good.iss"), SETUP);
  const { status, stderr } = setupsmith("import", at("good.iss"), "-o", at("taken"));
  expect([status, stderr]).toEqual([1, expect.stringContaining("exists already")]);
  expect(readFileSync(at("taken/setupsmith.json"), "utf8")).toBe("mine");
});
