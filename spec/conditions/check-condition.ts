import type { Context, Finding } from "../kinds/kind";
import { variableIn } from "../text/constants";
import { constantsIn } from "../text/template";
import { findVariable } from "../variables/find-variable";
import { type Condition, isGroup, type Test } from "./condition";
import { earlyConditions, type Moment } from "./moment";
import { usedFields } from "./sentence";
import type { Fault } from "./test-kind";
import { TESTS } from "./tests";

/** Why a type of test has no answer yet. */
export function tooEarly(type: string, moment: Moment): string | undefined {
  if (type === "task" && moment !== "late") return "Setup asks this before people have ticked any task.";
  const isOption = type === "component" || type === "setupType";
  return isOption && moment === "start"
    ? "Setup asks this at its start, before people have chosen anything."
    : undefined;
}

function* timingFaults(test: Test, moment: Moment, { spec }: Context): Generator<Fault> {
  const reason = tooEarly(test.type, moment);
  if (reason) yield { severity: "error", code: "test-too-early", message: reason };
  if ((test.type === "component" || test.type === "setupType") && moment === "beforeComponents") {
    const message = "This comes before the Components page, so it sees only what is chosen there at first.";
    yield { severity: "warning", code: "test-sees-default", message };
  }
  for (const [field, { control }] of usedFields(test)) {
    for (const constant of control.type === "template" ? constantsIn(String(test[field])) : []) {
      const name = variableIn(constant);
      if (constant === "uninstallexe" || (constant === "group" && moment !== "late")) {
        const message = `Setup does not know {${constant}} yet when it asks this.`;
        yield { severity: "error", code: "test-too-early", message, field };
      } else if (name && moment === "start" && findVariable(spec, name)?.list === "controls") {
        const message = `Setup asks this at its start, when ${name} has only its default or its switch.`;
        yield { severity: "warning", code: "test-sees-default", message, field };
      }
    }
  }
}

/** What is wrong with one test or group, apart from what is inside the group. */
export function faultsOf(condition: Condition, moment: Moment, context: Context): Fault[] {
  if (isGroup(condition)) {
    const message = "A group in the condition has no test.";
    return condition.of.length > 0 ? [] : [{ severity: "error", code: "empty-condition", message }];
  }
  const kind = TESTS[condition.type];
  return [
    ...(kind?.faults?.(condition) ?? []),
    ...(kind?.projectFaults?.(condition, context) ?? []),
    ...timingFaults(condition, moment, context),
  ];
}

function nodesOf(condition: Condition): Condition[] {
  return isGroup(condition) ? [condition, ...condition.of.flatMap(nodesOf)] : [condition];
}

/** `condition` must be the very object that the context's spec holds, which tells when Setup asks it. */
export function* checkCondition(condition: Condition, field: string, context: Context): Generator<Finding> {
  const moment = earlyConditions(context.spec).find((early) => early.condition === condition)?.moment ?? "late";
  const faults = nodesOf(condition).flatMap((node) => faultsOf(node, moment, context));
  for (const { severity, code, message } of new Map(faults.map((fault) => [fault.message, fault])).values()) {
    yield { severity, code, message, field };
  }
}
