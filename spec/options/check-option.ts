import { error, type Finding, warning } from "../kinds/kind";
import type { Spec } from "../schema";
import { toTyped } from "../text/template";
import type { Option, OptionList } from "./option-fields";
import { type OptionNode, optionTree, withAncestors } from "./option-tree";
import { isValidName, type Named, ownNames } from "./script-name";

type Node = OptionNode<Option>;

export function* checkNaming(item: Named, siblings: readonly Named[]): Generator<Finding<Named>> {
  if (item.label.trim() === "") yield error("label", "missing-label", "Give it a text for people to read.");
  const given = ownNames(siblings).get(item.id) ?? "";
  if (given === item.name.toLowerCase()) return;
  const fix = { title: `Use "${given}"`, values: { name: given } };
  const rule = 'A name has letters, digits and underscores, starts with no digit, and is not "and", "or" or "not".';
  yield isValidName(item.name)
    ? error("name", "duplicate-name", `Another one beside it is named "${item.name}" too.`, fix)
    : error("name", "invalid-name", rule, fix);
}

/** The radio buttons of which `node` is one. `parts` says whether something stands between two neighbours. */
function radioGroup(node: Node, siblings: Node[], parts: (a: Option, b: Option) => boolean): Node[] {
  const groups: Node[][] = [];
  for (const [index, sibling] of siblings.entries()) {
    const before = siblings[index - 1]?.entry;
    if (before?.exclusive && sibling.entry.exclusive && !parts(before, sibling.entry)) groups.at(-1)?.push(sibling);
    else groups.push([sibling]);
  }
  return groups.find((group) => group.includes(node)) ?? [];
}

function* checkNeeds(node: Node, byId: Map<string, Node>, mates: Node[]): Generator<Finding<Option>> {
  for (const id of node.entry.needs) {
    const needed = byId.get(id);
    if (!needed) continue;
    const pulled = new Set([needed]);
    for (const { entry, parent } of pulled) {
      for (const next of [parent, ...entry.needs.map((each) => byId.get(each))]) if (next) pulled.add(next);
    }
    const fix = { title: "Drop that need", values: { needs: node.entry.needs.filter((each) => each !== id) } };
    const text = `"${toTyped(needed.entry.label)}"`;
    if (pulled.has(node)) {
      yield error("needs", "circular-need", `${text} needs this one in turn, so neither could be unticked.`, fix);
    } else if (mates.some((mate) => pulled.has(mate))) {
      yield error("needs", "impossible-need", `It needs ${text}, but they cannot both be chosen.`, fix);
    }
  }
}

/** Faults that components and tasks can both have. */
export function* checkOption(
  list: OptionList,
  item: Option,
  spec: Spec,
  parts: (a: Option, b: Option) => boolean = () => false,
): Generator<Finding<Option>> {
  const { byId, roots } = optionTree<Option>(spec[list]);
  const node = byId.get(item.id);
  if (!node) return;
  const siblings = node.parent?.children ?? roots;
  yield* checkNaming(
    item,
    siblings.map(({ entry }) => entry),
  );
  if (byId.has(item.parent) && !node.parent) {
    const fix = { title: "Keep it at the top", values: { parent: "" } };
    yield warning<Option>("label", "circular-parent", "It was moved into something that is inside it.", fix);
  }
  const mates = radioGroup(node, siblings, parts).filter((mate) => mate !== node);
  if (item.exclusive && mates.length === 0) {
    const fix = { title: "Make it a check box", values: { exclusive: false } };
    yield warning("exclusive", "lone-choice", "No neighbour is one of several too, so there is no choice.", fix);
  }
  if (item.fixed && withAncestors(node).some(({ entry }) => entry.exclusive)) {
    const fix = { title: "Let people untick it", values: { fixed: false } };
    yield error("fixed", "fixed-choice", "One of several, and what is inside it, cannot always be ticked.", fix);
  }
  if (item.exclusive && item.rules.some(({ type }) => type === "untick")) {
    yield error("rules", "unticked-choice", "A radio button cannot be unticked. Have a rule tick another one instead.");
  }
  yield* checkNeeds(node, byId, mates);
}

/** Shared fields that mean nothing where the option stands. */
export function unusedOfOption(list: OptionList, item: Option, spec: Spec): (keyof Omit<Option, "id">)[] {
  const node = optionTree<Option>(spec[list]).byId.get(item.id);
  return [
    ...(item.fixed ? (["ticked"] as const) : []),
    ...(item.exclusive || item.fixed || !node?.children.length ? (["alone"] as const) : []),
    ...(item.exclusive || item.fixed || !node?.parent ? (["followsParent"] as const) : []),
    ...(spec[list].length < 2 && item.needs.length === 0 ? (["needs"] as const) : []),
  ];
}
