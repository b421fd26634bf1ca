import type { Condition } from "../conditions/condition";
import { describeCondition } from "../conditions/describe-condition";
import { type Context, type Values, withFallbacks } from "../kinds/kind";
import { type Part, partsOf } from "../parts";
import { EMPTY_MANIFEST } from "../payload";
import type { Spec } from "../schema";
import { titleOf } from "../titles";
import { codeInFields } from "./disclosure/code-effects";
import { type Effect, GROUPS, sentences } from "./disclosure/effect";
import { PART_EFFECTS } from "./disclosure/part-effects";
import { valueEffects } from "./disclosure/value-effects";
import { visible, withCertainValues } from "./disclosure/words";

export type EffectGroup = { title: string; tone: "caution" | "plain"; effects: { title: string; detail: string }[] };

function gateInWords({ component, condition }: Values, context: Context): string {
  const part = component && titleOf({ list: "components", id: String(component) }, context);
  return sentences(
    !!part && `Only with the component “${part}”.`,
    !!condition && `Only if: ${describeCondition(condition as Condition, context)}.`,
  );
}

function effectsOfPart(part: Part, stored: Values, context: Context): Effect[] {
  const { kind, owner } = part;
  const describe = PART_EFFECTS["section" in owner ? owner.section : owner.list];
  const own = describe ? [...describe(withFallbacks(kind, part.item, context) as never, context, part)] : [];
  // A condition reads better with its variables' names than with their values.
  const gate = own.length > 0 ? gateInWords(stored, context) : "";
  return [...own.map((effect) => ({ ...effect, detail: `${effect.detail}\n${gate}` })), ...codeInFields(part, context)];
}

/**
 * What an installer of this design can do on a PC. It reads the design as stored rather than as one build sees it, so
 * that no condition or configuration takes anything off the list.
 */
export function effectsOf(stored: Spec): EffectGroup[] {
  const context = { spec: withCertainValues(stored), payload: EMPTY_MANIFEST, assets: [] };
  const items = Array.from(partsOf(stored), ({ item }) => item);
  const direct = [...partsOf(context.spec)].flatMap((part, index) => effectsOfPart(part, items[index] ?? {}, context));
  const all = [...direct, ...valueEffects(direct, context)];
  return Object.entries(GROUPS).flatMap(([name, group]) => {
    const told = all
      .filter((effect) => effect.group === name)
      .map(({ title, detail }) => ({ title: visible(title), detail: visible(detail) }));
    const effects = [...new Map(told.map((effect) => [`${effect.title}\n${effect.detail}`, effect])).values()];
    return effects.length > 0 ? [{ ...group, effects }] : [];
  });
}
