import { holds } from "../conditions/holds";
import type { Context } from "../kinds/kind";
import type { Trial } from "../trial/trial";
import { type Box, boxesOf, offeredOf } from "./boxes";
import { CheckList } from "./check-list";
import { afterClick, type Choice, type ChoiceRow, NO_CHOICE, rowsOf, sameIds, verdictsOf } from "./choice";
import { isManaged } from "./emit-option";
import { inTreeOrder } from "./option-tree";
import { settle } from "./settle";
import { isInType, setupTypesOf } from "./setup-types";
import { componentSizes } from "./sizes";

/** `type` is an id from `setupTypesOf`. Setup goes back to `picked.type` when the ticks are again those of `picked`. */
export type ComponentChoice = Choice & { type: string; picked: { type: string; ticked: ReadonlySet<string> } };

function fullList(boxes: Box[], { spec }: Context): CheckList {
  const fixed = isManaged("components", spec) ? [] : boxes.filter((box) => box.fixed);
  const list = new CheckList([], [], new Set(fixed.map(({ id }) => id)));
  for (const box of boxes) list.add(box, false);
  return list;
}

function tickType(list: CheckList, boxes: Box[], typeId: string, { spec }: Context): void {
  inTreeOrder(spec.components).forEach((component, index) => {
    list.set(boxes[index] as Box, isInType(component, typeId, spec));
  });
}

/** What a setup type ticks, before conditions and rules have their say. */
export function choiceOfType(type: string, context: Context): ComponentChoice {
  const shown = boxesOf("components", context);
  const list = fullList(shown, context);
  tickType(list, shown, type, context);
  const { ticked } = list;
  return { ...NO_CHOICE, shown, ticked, wanted: ticked, type, picked: { type, ticked } };
}

/** Applies conditions and rules again. Setup does so whenever the page changes. */
export function refreshComponents(choice: ComponentChoice, trial: Trial): ComponentChoice {
  const boxes = boxesOf("components", trial.context);
  let result = choice;
  for (let round = 0; round <= boxes.length; round++) {
    const now = { ...trial, components: result.ticked, setupType: result.type };
    const shown = offeredOf(boxes, (when) => holds(when, now));
    result = { ...result, shown, ...settle(shown, result, verdictsOf(boxes, now)) };
    if (sameIds(result.ticked, now.components)) break;
  }
  return result;
}

/** What is chosen when Setup starts on a PC without the product, given /TYPE= and /COMPONENTS=. */
export function initialComponents(trial: Trial): ComponentChoice {
  const { context, switches } = trial;
  const types = setupTypesOf(context.spec);
  const [first, custom] = [types[0]?.id ?? "", types.find((type) => type.custom)];
  const named = types.find(({ name }) => name === switches.type?.toLowerCase());
  if (switches.components === undefined || !custom || (named && !named.custom)) {
    const choice = choiceOfType(named && !named.custom ? named.id : first, context);
    const type = named?.id ?? first;
    return refreshComponents({ ...choice, type, picked: { ...choice.picked, type } }, trial);
  }
  const shown = boxesOf("components", context);
  const list = fullList(shown, context);
  if (!isManaged("components", context.spec)) for (const box of shown) if (box.fixed) list.set(box, true);
  list.obey(switches.components);
  const picked = { type: custom.id, ticked: list.ticked };
  const decided = new Set(shown.map(({ id }) => id));
  return refreshComponents({ ...NO_CHOICE, ...picked, shown, wanted: list.ticked, decided, picked }, trial);
}

export function chooseType(choice: ComponentChoice, type: string, trial: Trial): ComponentChoice {
  const isCustom = setupTypesOf(trial.context.spec).some(({ id, custom }) => id === type && custom);
  const kept = { ...choice, type, picked: { type, ticked: choice.ticked } };
  return refreshComponents(isCustom ? kept : choiceOfType(type, trial.context), trial);
}

export function toggleComponent(choice: ComponentChoice, id: string, trial: Trial): ComponentChoice {
  const clicked = afterClick(choice, id);
  if (!clicked) return choice;
  const result = refreshComponents(clicked, trial);
  const custom = setupTypesOf(trial.context.spec).find((type) => type.custom)?.id ?? choice.type;
  return { ...result, type: sameIds(result.ticked, choice.picked.ticked) ? choice.picked.type : custom };
}

/** The rows of the list. A size is in bytes, and includes the children on offer. */
export function componentRows(choice: Choice, context: Context): (ChoiceRow & { size: number })[] {
  const sizes = componentSizes(context, { conditional: false });
  const sizeOf = (id: string): number =>
    choice.shown.reduce((sum, box) => sum + (box.parent === id ? sizeOf(box.id) : 0), sizes.get(id) ?? 0);
  return rowsOf(choice).map((row) => ({ ...row, size: sizeOf(row.id) }));
}
