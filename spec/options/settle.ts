import { type Box, childrenOf, groupOf } from "./boxes";
import type { OptionRule } from "./option-fields";

// The twin of `units/options.pas`.

type Ids = ReadonlySet<string>;

/** `decided` is what a person or a switch has set, which outranks a rule that does not lock. */
export type Wishes = { wanted: Ids; decided: Ids };

export type Outcome = { ticked: Ids; locked: Ids; needed: Ids };

export type Verdict = Pick<OptionRule, "type" | "lock">;

type Setting = { shown: readonly Box[]; byId: Map<string, Box>; verdicts: ReadonlyMap<string, Verdict | undefined> };

/** An option and all that must be ticked with it. */
function pulledBy(id: string, { byId }: Setting, withNeeds: boolean): string[] {
  const pulled = new Set([id]);
  for (const each of pulled) {
    const box = byId.get(each);
    for (const next of [box?.parent, ...(withNeeds ? (box?.needs ?? []) : [])]) if (next) pulled.add(next);
  }
  return [...pulled];
}

function isKept(id: string, type: Verdict["type"], { verdicts, byId }: Setting): boolean {
  const verdict = verdicts.get(id);
  return (verdict?.type === type && verdict.lock) || (type === "tick" && byId.get(id)?.fixed === true);
}

function fits({ id }: Box, taken: Ids, setting: Setting, withNeeds = true): boolean {
  const isBarred = (each: string): boolean => !setting.byId.has(each) || isKept(each, "untick", setting);
  const clashes = (each: string): boolean =>
    groupOf(setting.byId.get(each) as Box, setting.shown).some((mate) => mate.id !== each && taken.has(mate.id));
  return !pulledBy(id, setting, true).some(isBarred) && !pulledBy(id, setting, withNeeds).some(clashes);
}

/** What a box's own rule suggests, or else its parent's. */
function hintFor(box: Box | undefined, decided: Ids, setting: Setting): Verdict["type"] | undefined {
  if (!box || decided.has(box.id)) return undefined;
  const inherited = hintFor(setting.byId.get(box.parent ?? ""), decided, setting);
  const follows = inherited === "untick" || !(box.radio || box.apart);
  return setting.verdicts.get(box.id)?.type ?? (follows ? inherited : undefined);
}

function chooseTicks({ wanted, decided }: Wishes, setting: Setting): Set<string> {
  const { shown } = setting;
  const ticked = new Set<string>();
  const tick = ({ id }: Box): void => {
    for (const each of pulledBy(id, setting, true)) ticked.add(each);
  };
  const hint = (box: Box): string | undefined => hintFor(box, decided, setting);
  const asked = shown.filter((box) => hint(box) === "tick" || (wanted.has(box.id) && hint(box) !== "untick"));
  const kept = shown.filter(({ id }) => isKept(id, "tick", setting));
  const urgent = asked.filter((box) => hint(box) === "tick" || box.needs.length > 0);
  for (const box of [...kept, ...urgent, ...asked]) if (fits(box, ticked, setting)) tick(box);

  for (const box of shown) {
    const group = groupOf(box, shown);
    if (group[0] !== box || (box.parent !== undefined && !ticked.has(box.parent))) continue;
    const chosen = group.find((mate) => ticked.has(mate.id) || fits(mate, ticked, setting));
    if (chosen) tick(chosen);
    else ticked.add(box.id);
  }
  for (const box of shown.toReversed()) {
    const children = box.radio || box.alone ? [] : childrenOf(box, shown);
    if (children.length > 0 && !children.some(({ id }) => ticked.has(id))) ticked.delete(box.id);
  }
  return ticked;
}

/** What ends up ticked and locked among the boxes on offer. `verdicts` has each one's first rule that holds. */
export function settle(shown: readonly Box[], wishes: Wishes, verdicts: Setting["verdicts"]): Outcome {
  const setting = { shown, verdicts, byId: new Map(shown.map((box) => [box.id, box])) };
  const ticked = chooseTicks(wishes, setting);
  const chosen = shown.filter(({ id }) => ticked.has(id));
  const needed = new Set(chosen.flatMap(({ needs }) => needs).filter((id) => ticked.has(id)));
  const pinned = chosen.filter(({ id }) => needed.has(id) || isKept(id, "tick", setting));
  const held = new Set(pinned.flatMap(({ id }) => pulledBy(id, setting, false)));
  // Choosing a radio button drops its neighbour's needs, so those must not lock it.
  const shutOut = shown.filter((box) => !ticked.has(box.id) && !fits(box, held, setting, !box.radio));
  return { ticked, needed, locked: new Set([...pinned, ...shutOut].map(({ id }) => id)) };
}
