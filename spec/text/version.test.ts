import { expect, test } from "vitest";
import { toFileVersion } from "./version";

test.each([
  ["1", "1.0.0.0", true],
  ["1.2.3.4.5", "1.2.3.4", true],
  ["v5.0.0-13-g5fc45fd0", "5.0.0.13", true],
  ["2.1.0-beta.4", "2.1.0.0", true],
  ["Release 2026.01", "2026.1.0.0", true],
  ["1.0.20261221", "1.0.65535.0", false],
  ["nightly", "0.0.0.0", false],
])("%s has the file version %s", (version, text, isFaithful) => {
  expect(toFileVersion(version)).toEqual({ text, isFaithful });
});
