import { expect, test } from "vitest";
import { checkSuite } from "../support/check-suite";
import { readRecords } from "../support/records";
import { cases } from "./cases";

checkSuite(import.meta.dirname, cases);

test("the official compiler builds every program, each to other bytes", () => {
  const bytecodes = Object.values(readRecords(import.meta.dirname)).flatMap(({ digest }) => digest?.bytecode ?? []);
  expect(new Set(bytecodes).size).toBe(cases.length);
});
