import { tooEarly } from "@/spec/conditions/check-condition";
import type { Test } from "@/spec/conditions/condition";
import type { Moment } from "@/spec/conditions/moment";
import { TEST_GROUPS } from "@/spec/conditions/test-kind";
import { createTest, TESTS } from "@/spec/conditions/tests";
import type { Values } from "@/spec/kinds/fields";
import type { Spec } from "@/spec/schema";
import { literal, toTyped } from "@/spec/text/template";
import { type NamedValue, namedValues } from "@/spec/variables/find-variable";

type TestOffer = { label: string; help: string; test: Test; isTooEarly?: boolean };

function likelyComparison({ list, entry }: NamedValue): Values {
  if (entry.type === "checkbox") return { operator: "ticked" };
  if (entry.type === "number") return { operator: "numberIs" };
  return { operand: literal((list === "controls" && entry.choices[0]?.value) || "") };
}

function valueOffer(named: NamedValue): TestOffer {
  const { list, entry } = named;
  return {
    label: entry.name,
    help: list === "controls" ? toTyped(entry.caption) || "Field" : "Variable",
    test: createTest("value", { value: `{var:${entry.name}}`, ...likelyComparison(named) }),
  };
}

/** What the menu of tests holds, by heading. The project's own fields come ready to compare. */
export function testOffers(spec: Spec, moment: Moment): [heading: string, offers: TestOffer[]][] {
  const groups = TEST_GROUPS.map((heading): [string, TestOffer[]] => [
    heading,
    Object.entries(TESTS)
      .filter(([, { group }]) => group === heading)
      .map(([type, { label, help = "" }]) => ({
        label,
        help,
        test: createTest(type),
        isTooEarly: tooEarly(type, moment) !== undefined,
      }))
      .sort((a, b) => a.label.localeCompare(b.label)),
  ]);
  const values = namedValues(spec).filter(({ entry }) => entry.name !== "");
  return groups.toSpliced(1, 0, ["Your fields and variables", values.map(valueOffer)]);
}
