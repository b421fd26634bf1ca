import { expect, test } from "vitest";
import { compareVersions, isVersion } from "./compare-versions";

const ASCENDING = [
  ["0.9"],
  ["1.2-alpha"],
  ["1.2-alpha.1"],
  ["1.2-beta.2", "1.2.0-BETA2"],
  ["1.2-beta.11"],
  ["1.2rc1"],
  ["1.2", "1.2.0", "v1.2", " 1.02.0.0 ", "1.2+build.7"],
  ["v1.2-9-g5fc45fd0"],
  ["v1.2-13-g1fc45fd0"],
  ["1.10"],
  ["99999999999999999998"],
  ["99999999999999999999"],
];

test("versions sort by their numbers, with pre-releases before their release", () => {
  const ranked = ASCENDING.flatMap((equals, rank) => equals.map((version) => ({ version, rank })));
  for (const a of ranked) {
    for (const b of ranked) {
      expect(compareVersions(a.version, b.version), `${a.version} and ${b.version}`).toBe(Math.sign(a.rank - b.rank));
    }
  }
});

test("a version starts with a number", () => {
  expect(["", "v", "latest", "V2", "7"].map(isVersion)).toEqual([false, false, false, true, true]);
});
