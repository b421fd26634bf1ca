import { reference, type Values, type Variant } from "../kinds/fields";
import type { Context } from "../kinds/kind";
import { scriptName } from "../options/script-name";
import { type Code, pascal } from "../pascal/code";
import type { Trial } from "../trial/trial";

export type TestKind = Variant & {
  code(test: Values, context: Context): Code;
  holds(test: Values, trial: Trial): boolean;
};

export const TESTS: Record<string, TestKind> = {
  component: {
    label: "Component is chosen",
    fields: { component: reference({ label: "Component" }, "components", "Choose one") },
    code: ({ component }, { spec }) =>
      pascal`WizardIsComponentSelected(${scriptName(spec.components, String(component))})`,
    holds: ({ component }, trial) => trial.components.has(String(component)),
  },
  task: {
    label: "Task is ticked",
    fields: { task: reference({ label: "Task" }, "tasks", "Choose one") },
    code: ({ task }, { spec }) => pascal`WizardIsTaskSelected(${scriptName(spec.tasks, String(task))})`,
    holds: ({ task }, trial) => trial.tasks.has(String(task)),
  },
};
