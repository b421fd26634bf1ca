import { expect, test } from "vitest";
import { DIRECTIVES } from "@/compiler/preprocess/directives";
import { PRAGMAS } from "@/compiler/preprocess/directives/pragma";
import { FUNCTIONS } from "@/compiler/preprocess/functions";
import { PREDEFINED } from "@/compiler/preprocess/predefined";
import { checkSuite } from "../support/check-suite";
import { cases } from "./cases";

checkSuite(import.meta.dirname, cases);

/** What they give depends on the machine. server/build/machine.test.ts covers them. */
const RUN_PROGRAMS = ["Exec", "ExecAndGetFirstLine"];

test("every directive, pragma, function and predefined variable has a case", () => {
  const text = cases.map(({ script }) => script).join("\n");
  const words = new Set([/#pragma \w+/g, /#\w+|#\W/g, /\w+/g].flatMap((pattern) => text.match(pattern) ?? []));
  const wanted = [
    ...Object.entries(DIRECTIVES).flatMap(([name, { shorthand }]) => [`#${name}`, `#${shorthand ?? name}`]),
    ...Object.keys(PRAGMAS).map((name) => `#pragma ${name}`),
    ...Object.keys({ ...FUNCTIONS, ...PREDEFINED }),
  ];
  expect(wanted.filter((word) => !words.has(word))).toEqual(RUN_PROGRAMS);
});
