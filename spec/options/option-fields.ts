import type { Condition } from "../conditions/condition";
import { condition } from "../conditions/field";
import { type Field, hidden, reference, references, rows, text, toggle } from "../kinds/fields";

export type OptionList = "components" | "tasks";

export type OptionRule = { id: string; type: "tick" | "untick"; condition: Condition | null; lock: boolean };

type Shared = Record<"parent" | "name", string> &
  Record<"ticked" | "fixed" | "exclusive" | "alone" | "followsParent" | "restart", boolean> & {
    needs: string[];
    rules: OptionRule[];
  };

/** A component or a task. */
export type Option = Shared & { id: string; label: string; asWritten?: boolean };

/** The fields that components and tasks share. A function, as the modules it uses may still be loading. */
export function optionFields(list: OptionList): { [Name in keyof Shared]: Field<Shared[Name]> } {
  const ruleFields = {
    condition: condition({ label: "When" }),
    lock: toggle({ label: "Lock it", help: "Otherwise people and switches can still change it." }, false),
  };
  const rules = { tick: { label: "Tick it", fields: ruleFields }, untick: { label: "Untick it", fields: ruleFields } };
  const help = `For /${list.toUpperCase()}= and upgrades. Keep it once you have released.`;
  return {
    parent: hidden(reference({ label: "Inside" }, list, "The top")),
    ticked: toggle({ label: "Ticked at first" }, true),
    fixed: toggle({ label: "Always ticked", help: "People see it, but cannot untick it." }, false),
    exclusive: toggle({ label: "One of several", help: "Neighbours with this set are radio buttons." }, false),
    needs: references({ label: "Needs", help: "While this is ticked, those are ticked and locked." }, list),
    rules: rows({ label: "Rules", help: "The first rule that holds applies." }, rules, "Add a rule"),
    name: text({ label: "Name", help }),
    alone: toggle({ label: "Can be ticked without its children", group: "In the tree" }, false),
    followsParent: toggle({ label: "Ticking its parent ticks it too", group: "In the tree" }, true),
    restart: toggle({ label: "Ask for a restart if it is chosen", group: "More" }, false),
  };
}
