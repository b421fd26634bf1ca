import { initialValues, type Values } from "../kinds/fields";
import type { Test } from "./condition";
import type { TestKind } from "./test-kind";
import * as testKinds from "./test-kinds";

export type { TestKind };

/** Every test by its type. A module's namespace fills in as it loads, so this is safe inside an import cycle. */
export const TESTS: Readonly<Record<string, TestKind>> = testKinds;

export function createTest(type: string, values: Values = {}): Test {
  return { type, not: false, ...initialValues(TESTS[type]?.fields ?? {}), ...values };
}
