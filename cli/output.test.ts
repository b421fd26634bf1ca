import { expect, test } from "vitest";
import { writeFolder } from "@/e2e/support/folders";
import { requireFreshFolder, requireInstallerPath, requireOutsideProject } from "./output";
import { useScratchFolder } from "./testing";

const at = useScratchFolder();
writeFolder(at(""), { "setupsmith.json": "{}", "old.exe": "damaged", earlier: "MZ", reserved: "", "empty/": "" });

test.each(["new.exe", "old.exe", "earlier", "reserved"])("an installer may be written to %s", (name) => {
  expect(() => requireInstallerPath(at(name))).not.toThrow();
});

test.each([
  ["setupsmith.json", "is no installer"],
  ["empty", "is a folder"],
  ["absent/", "is a folder"],
])("an installer is not written to %s", (name, cause) => {
  expect(() => requireInstallerPath(at(name))).toThrow(cause);
});

test("a folder that holds something is not fresh, however it is spelled", () => {
  for (const path of [at(""), `${at("absent")}/..`, ""]) expect(() => requireFreshFolder(path)).toThrow("exists");
  for (const path of [at("empty"), at("absent/below")]) expect(() => requireFreshFolder(path)).not.toThrow();
});

test("nothing is written among a project's files", () => {
  for (const path of ["files", "files/tool.exe", "assets/a/b"]) {
    expect(() => requireOutsideProject(at(path), at(""))).toThrow("own files");
  }
  expect(() => requireOutsideProject(at("files.exe"), at(""))).not.toThrow();
});
