import { randomUUID } from "node:crypto";
import { Spec, Validation } from "@cyclonedx/cyclonedx-library";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { formatCycloneDx } from "./cyclonedx";
import { architectureOf, productCodeOf } from "./installer-facts";
import { wingetManifest, wingetOptionsSchema } from "./winget";

const sha256 = "ab".repeat(32);
const BUILT = { id: randomUUID(), fileName: "Notes setup.exe", sha256, notes: "", finishedAt: new Date("2025-03-04") };
const FACTS = {
  name: "Notes",
  version: "1.10",
  publisher: "Example, Inc.",
  website: "",
  copyright: "",
  description: "",
  productCode: "{ID}_is1",
  architecture: "x64",
  scope: "either",
  files: [
    { place: "{app}\\a.txt", size: 1, sha256 },
    { place: "{app}\\a.txt", size: 1, sha256 },
  ],
};

const read = (facts, built = BUILT, options = {}) =>
  wingetManifest(facts, built, options).files.map(({ text }) => parse(text, { version: "1.1" }));

test("an installer that asks for the scope is listed once for each", () => {
  const [version, installer, locale] = read(FACTS, BUILT, {
    installerUrl: "https://example.com/a.exe",
    license: "MIT",
  });
  expect(version).toMatchObject({
    PackageIdentifier: "ExampleInc.Notes",
    PackageVersion: "1.10",
    DefaultLocale: locale.PackageLocale,
  });
  expect(installer).toMatchObject({ InstallerType: "inno", ProductCode: "{ID}_is1", ReleaseDate: "2025-03-04" });
  const each = {
    Architecture: "x64",
    InstallerUrl: "https://example.com/a.exe",
    InstallerSha256: sha256.toUpperCase(),
  };
  expect(installer.Installers).toMatchObject([
    { ...each, Scope: "machine", InstallerSwitches: { Custom: "/ALLUSERS /RESTARTEXITCODE=3010" } },
    { ...each, Scope: "user", InstallerSwitches: { Custom: "/CURRENTUSER /RESTARTEXITCODE=3010" } },
  ]);
  expect(locale).toMatchObject({ Publisher: "Example, Inc.", PackageName: "Notes", License: "MIT" });
});

// No package carries winget's schemas, so the limits that they set are stated here.
const LENGTHS = {
  PackageIdentifier: [3, 128],
  PackageVersion: [1, 128],
  Publisher: [2, 256],
  PackageName: [2, 256],
  License: [3, 512],
  ShortDescription: [3, 256],
};
const OPTIONAL_LENGTHS = { Copyright: [3, 512], ReleaseNotes: [1, 10_000], ProductCode: [1, 255] };

test("whatever the product's texts are, the manifest keeps to winget's rules", () => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme", maxLength: 300, size: "max" }),
    fc.string({ unit: "binary-ascii" }),
    fc.constantFrom("", "R", "no", "1.0", "1e3", "0o7", "2025-01-01", "a: b\n- c", "日本語"),
  );
  const texts = fc.record({
    name: text,
    version: text,
    publisher: text,
    website: text,
    copyright: text,
    description: text,
  });
  const check = (given, notes) => {
    const all = Object.assign({}, ...read({ ...FACTS, ...given }, { ...BUILT, notes }));
    for (const [field, [least, most]] of Object.entries({ ...LENGTHS, ...OPTIONAL_LENGTHS })) {
      if (field in OPTIONAL_LENGTHS && all[field] === undefined) continue;
      expect([...all[field]].length, field).toBeGreaterThanOrEqual(least);
      expect([...all[field]].length, field).toBeLessThanOrEqual(most);
    }
    expect(all.PackageIdentifier).toMatch(/^[^\s.]{1,32}\.[^\s.]{1,32}$/u);
    expect(all.PackageIdentifier + all.PackageVersion).not.toMatch(/[\\/:*?"<>|\p{Cc}]/u);
    expect(all.Installers[0].InstallerUrl).toMatch(/^https:\/\/\S+$/);
    expect(all.PublisherUrl).toBeUndefined();
  };
  fc.assert(fc.property(texts, text, check), { seed: 1, numRuns: 60 });
});

test.each([
  { packageIdentifier: "Notes" },
  { packageIdentifier: "A B.C" },
  { packageIdentifier: "A/B.C" },
  { installerUrl: "a.exe" },
  { license: "x" },
])("%j would break the manifest, and is refused", (options) =>
  expect(wingetOptionsSchema.safeParse(options).success).toBe(false),
);

test.each([
  ["", "x86"],
  ["x86compatible and not arm64", "x86"],
  ["x64compatible and not x86os", "x64"],
  ["arm64 x64", "x64"],
  ["arm64", "arm64"],
  ["not arm64", "x86"],
])("the architectures %j are %s to winget", (allowed, architecture) =>
  expect(architectureOf(allowed)).toBe(architecture),
);

test("a long App ID is shortened as the engine does", () => {
  expect(productCodeOf("a".repeat(57))).toBe(`${"a".repeat(57)}_is1`);
  expect(productCodeOf("a".repeat(58))).toBe(`${"a".repeat(48)}~E93CBC27_is1`);
  expect(productCodeOf("é".repeat(58))).toBe(`${"é".repeat(58)}_is1`);
});

test("the list of files is valid against CycloneDX's schema", async () => {
  const validator = new Validation.JsonStrictValidator(Spec.Version.v1dot6);
  expect(await validator.validate(formatCycloneDx(FACTS, BUILT))).toBeNull();
  expect(await validator.validate(formatCycloneDx(FACTS, { ...BUILT, sha256: "short" }))).not.toBeNull();
});
