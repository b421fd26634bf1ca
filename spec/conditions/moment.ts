import type { Entry } from "../kinds/kind";
import { entryKindOf, type FieldRef } from "../parts";
import type { Recipe } from "../recipes/define-recipe";
import type { Spec } from "../schema";
import { wizardPages } from "../wizard/pages";
import type { Condition } from "./condition";

/** How far Setup has come when it asks a condition. */
export type Moment = "start" | "beforeComponents" | "beforeTasks" | "late";

export type EarlyCondition = { field: FieldRef; condition: Condition | null; moment: Moment };

const EARLY_LISTS = [
  "requirements",
  "setupTypes",
  "components",
  "tasks",
  "standardPages",
  "pages",
  "controls",
] as const;

function momentOn(pageIds: string[], pageId: string, isEntering: boolean): Moment {
  const position = pageIds.indexOf(pageId) - Number(isEntering);
  if (position < pageIds.indexOf("components")) return "beforeComponents";
  return position < pageIds.indexOf("tasks") ? "beforeTasks" : "late";
}

function* gather(spec: Spec): Generator<EarlyCondition> {
  const pageIds = wizardPages({ spec }).map(({ id }) => id);
  for (const list of EARLY_LISTS) {
    const fields = Object.entries(entryKindOf(list).fields).filter(([, { control }]) => control.type === "condition");
    for (const entry of spec[list] as Entry[]) {
      let moment: Moment = list === "components" || list === "tasks" ? "beforeTasks" : "start";
      if (list === "controls") moment = momentOn(pageIds, String(entry.page), false);
      if (list === "pages" || list === "standardPages") moment = momentOn(pageIds, entry.id, true);
      for (const [name] of fields) {
        yield { field: { list, id: entry.id, name }, condition: entry[name] as Condition | null, moment };
      }
    }
  }
  for (const entry of spec.recipes) {
    const { id, condition } = entry;
    if ((entryKindOf("recipes", entry) as Recipe).isEarly)
      yield { field: { list: "recipes", id, name: "condition" }, condition, moment: "start" };
  }
  // The check box of an optional shortcut is a task.
  for (const { id, offer, condition } of spec.shortcuts) {
    if (offer !== "always")
      yield { field: { list: "shortcuts", id, name: "condition" }, condition, moment: "beforeTasks" };
  }
}

const gathered = new WeakMap<Spec, EarlyCondition[]>();

/** The condition fields that Setup may ask before it installs. All others are asked late. */
export function earlyConditions(spec: Spec): EarlyCondition[] {
  const known = gathered.get(spec) ?? [...gather(spec)];
  gathered.set(spec, known);
  return known;
}
