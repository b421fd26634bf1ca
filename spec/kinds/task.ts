import { conditionCode } from "../conditions/condition-code";
import { condition, gateFields, gateOf } from "../conditions/field";
import { flagList } from "../entries/flags";
import { checkOption, unusedOfOption } from "../options/check-option";
import { commonFlags, isManaged, optionCode } from "../options/emit-option";
import { optionFields } from "../options/option-fields";
import { optionTree, startsTicked } from "../options/option-tree";
import { ownName, scriptName } from "../options/script-name";
import { shortcutTasks } from "../options/shortcut-tasks";
import { pascal } from "../pascal/code";
import { toTyped } from "../text/template";
import { ownLine, scriptFields } from "../written/script-fields";
import { toggle, type ValuesOf, wording } from "./fields";
import { type Entry, type EntryKind, error, type Finding } from "./kind";

const { ticked, fixed, exclusive, ...otherFields } = optionFields("tasks");

export const taskFields = {
  label: wording({ label: "Text" }, "caption"),
  heading: wording({ label: "Under the heading", help: "Neighbours with the same heading share it." }, "caption"),
  ticked,
  fixed,
  exclusive,
  ...gateFields(),
  condition: condition({ label: "Offer it only if" }),
  ...otherFields,
  tickedOnce: toggle({ label: "Start unticked on an upgrade", group: "More" }, false),
  ...scriptFields(),
};

export type Task = ValuesOf<typeof taskFields>;

/** Whether a new heading stands between a task and the one before it. */
function startsHeading(tasks: readonly Entry<Task>[], id: string): boolean {
  const { roots } = optionTree(tasks);
  const index = roots.findIndex(({ entry }) => entry.id === id);
  return index > 0 && roots[index]?.entry.heading !== roots[index - 1]?.entry.heading;
}

/** Setup shows no heading above a task that is inside another, though a script may give it one. */
function lacksHeading({ id, asWritten }: Entry<Task>, tasks: readonly Entry<Task>[]): boolean {
  return !asWritten && optionTree(tasks).byId.get(id)?.parent !== undefined;
}

export const task: EntryKind<Task> = {
  label: "Task",
  fields: taskFields,

  fallbacks: ({ id }, { spec }) => ({ name: ownName(spec.tasks, id) }),

  unused(item, { spec }) {
    const unused: (keyof Task)[] = unusedOfOption("tasks", item, spec);
    return unused.concat(lacksHeading(item, spec.tasks) ? "heading" : [], item.fixed ? "tickedOnce" : []);
  },

  summary: ({ id, label }, { spec }) => ({ title: toTyped(label), detail: scriptName(spec.tasks, id) }),

  *check(item, context) {
    const { tasks } = context.spec;
    const faults = checkOption("tasks", item, context.spec, (_before, { id }) => startsHeading(tasks, id));
    yield* faults as Iterable<Finding<Task>>;
    const name = scriptName(tasks, item.id);
    if (shortcutTasks(context).some((box) => box.name === name)) {
      const fix = { title: `Use "${name}_task"`, values: { name: `${name}_task` } };
      yield error("name", "duplicate-name", `A shortcut's box is named "${name}" too.`, fix);
    }
  },

  *emit(item, context) {
    const { spec } = context;
    const name = scriptName(spec.tasks, item.id);
    const managed = isManaged("tasks", spec);
    const gate = gateOf(item);
    yield ownLine(item, {
      section: "Tasks",
      values: {
        Name: [name, "name"],
        Description: [item.label, "label"],
        GroupDescription: [lacksHeading(item, spec.tasks) ? "" : item.heading, "heading"],
        Flags: flagList({
          unchecked: !(item.asWritten ? item.ticked || item.fixed : startsTicked(spec.tasks, item.id)),
          checkedonce: item.tickedOnce,
          ...commonFlags("tasks", item, spec),
        }),
        // The unit answers for the engine, and so learns which rows the list has.
        ...(managed && gate && { Check: [`SsTasks_Offers('${name}')`, "condition"] }),
      },
      when: managed ? null : gate,
    });
    if (!managed) return;
    yield* optionCode("tasks", item, context, item.exclusive && startsHeading(spec.tasks, item.id));
    if (gate) {
      const code = pascal`if Name = ${name} then\n  Result := not (${conditionCode(gate, context)});`;
      yield { section: "Code", into: "SsTasks_IsWithheld", code, field: "condition" };
    }
  },
};
