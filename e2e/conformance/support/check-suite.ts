import { expect, test } from "vitest";
import { formatDiagnostic } from "@/compiler/diagnostics/locate";
import { type Case, fingerprint } from "./case";
import { digest } from "./content";
import { compileWithOurs } from "./ours";
import { readRecords } from "./records";

/** Declares one test for each case, against the results recorded in the suite's folder. It needs no Wine. */
export function checkSuite(suiteFolder: string, cases: Case[]): void {
  const records = readRecords(suiteFolder);

  test("the records are those of today's cases; if not, run `npm run conformance`", () => {
    const recorded = Object.entries(records).map(([name, { input }]) => `${name} ${input}`);
    expect(recorded.sort()).toEqual(cases.map((each) => `${each.name} ${fingerprint(each)}`).sort());
  });

  for (const testCase of cases) {
    test(testCase.name, async () => {
      const { digest: official, refusedAt } = records[testCase.name] ?? {};
      const { content, errors } = await compileWithOurs(testCase);
      const report = errors.map(formatDiagnostic);
      if (refusedAt === undefined) {
        expect(report).toEqual([]);
        expect(content && digest(content)).toEqual(official);
      } else {
        const near = errors.filter(({ line }) => refusedAt === 0 || Math.abs(line - refusedAt) <= 1);
        expect(near, `no error near line ${refusedAt} among: ${report.join("\n")}`).not.toEqual([]);
      }
    });
  }
}
