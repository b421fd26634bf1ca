import { conditionCode } from "../conditions/condition-code";
import type { CodeStatement } from "../emit/statement";
import type { Context } from "../kinds/kind";
import { type Code, identifier, joinCode, pascal } from "../pascal/code";
import type { Spec } from "../schema";
import type { Option, OptionList } from "./option-fields";
import { optionTree } from "./option-tree";
import { scriptName } from "./script-name";
import { standsAlone } from "./stands-alone";

const UNITS = { components: "SsComponents", tasks: "SsTasks" };

/** Whether the list asks for more than the engine's flags can say, so that a unit has to keep it in order. */
export function isManaged(list: OptionList, spec: Spec): boolean {
  if (spec[list].some(({ needs, rules }) => needs.length + rules.length > 0)) return true;
  return list === "tasks"
    ? spec.tasks.some(({ fixed }) => fixed)
    : spec.components.some(({ condition, asWritten }) => condition && !asWritten);
}

/** The place in `inTreeOrder(spec.components)` of the component that a row of Setup's list shows. */
export function componentAtRow(row: Code, spec: Spec): Code {
  return isManaged("components", spec) ? pascal`SsComponents_IndexAt(${row})` : row;
}

/** How an option behaves in its tree. What means nothing in its place is false. */
export function traitsOf(list: OptionList, option: Option, spec: Spec): Record<"radio" | "alone" | "apart", boolean> {
  const node = optionTree<Option>(spec[list]).byId.get(option.id);
  return {
    radio: option.exclusive,
    alone: !option.exclusive && Boolean(node?.children.length) && standsAlone(list, option.id, spec),
    apart: !option.exclusive && Boolean(node?.parent) && !option.followsParent,
  };
}

export function commonFlags(list: OptionList, option: Option, spec: Spec): Record<string, boolean> {
  const { radio, alone, apart } = option.asWritten
    ? { radio: option.exclusive, alone: option.alone, apart: !option.exclusive && !option.followsParent }
    : traitsOf(list, option, spec);
  return { exclusive: radio, checkablealone: alone, dontinheritcheck: apart, restart: option.restart };
}

/** Tells the list's unit about an option. `parts` says that a heading parts it from the radio buttons before it. */
export function* optionCode(
  list: OptionList,
  option: Option,
  context: Context,
  parts = false,
): Generator<CodeStatement<"rules" | "needs">> {
  const { spec } = context;
  const options = identifier(`${UNITS[list]}_All`);
  const name = scriptName(spec[list], option.id);
  const { radio, alone, apart } = traitsOf(list, option, spec);
  const traits = Object.entries({ Radio: radio, Alone: alone, Apart: apart, Fixed: option.fixed, Headed: parts })
    .filter(([, isSet]) => isSet)
    .map(([trait]) => identifier(`SsOptions_${trait}`));
  const needs = option.needs.map((id) => scriptName(spec[list], id)).filter(Boolean);
  const add = pascal`SsOptions_Add(${options}, ${name}, ${traits.length > 0 ? joinCode(traits, " or ") : 0}, ${needs});`;
  yield { section: "Code", into: `${UNITS[list]}_Declare`, code: add, field: "needs" };
  for (const { type, condition, lock } of option.rules) {
    const verdict = identifier(`SsOptions_${lock ? "Keep" : "Suggest"}${type === "tick" ? "Ticked" : "Unticked"}`);
    const code = pascal`if ${conditionCode(condition, context)} then\n  SsOptions_Rule(${options}, ${name}, ${verdict});`;
    yield { section: "Code", into: `${UNITS[list]}_ApplyRules`, code, field: "rules" };
  }
}
