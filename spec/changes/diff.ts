import { changeOf, type Edit } from "../edits";
import { LIST_NAMES, type ListName, SECTION_NAMES } from "../kinds";
import type { Entry, Values } from "../kinds/kind";
import type { Owner } from "../parts";
import type { Spec } from "../schema";
import { isSameValue } from "./same-value";

/** An edit with the section or entry as it found it, which tells later whether someone else has been there. */
export type Change = { edit: Edit; was?: Values };

export function editsOf(changes: readonly Change[]): Edit[] {
  return changes.map(({ edit }) => edit);
}

export function differingValues(from: Values, to: Values): Values {
  const differing = Object.entries(to).filter(
    ([name, value]) => value !== undefined && !isSameValue(from[name], value),
  );
  return Object.fromEntries(differing);
}

function* diffItem(owner: Owner, was: Values, now: Values): Generator<Change> {
  if (was === now) return;
  const values = differingValues(was, now);
  if (Object.keys(values).length > 0) yield { edit: changeOf(owner, values), was };
}

/** A longest run of rising numbers, not necessarily neighbours. */
function longestRise(numbers: number[]): Set<number> {
  type Link = { value: number; previous: Link | undefined };
  const ends: Link[] = [];
  for (const value of numbers) {
    const length = ends.findLastIndex((end) => end.value < value) + 1;
    ends[length] = { value, previous: ends[length - 1] };
  }
  const rise = new Set<number>();
  for (let link = ends.at(-1); link; link = link.previous) rise.add(link.value);
  return rise;
}

function* diffList(list: ListName, from: Entry[], to: Entry[]): Generator<Change> {
  if (from === to) return;
  if (from.length === to.length && from.every(({ id }, index) => id === to[index]?.id)) {
    for (const [index, was] of from.entries()) {
      if (was !== to[index]) yield* diffItem({ list, id: was.id }, was, to[index] ?? was);
    }
    return;
  }
  const kept = new Set(to.map(({ id }) => id));
  for (const was of from) if (!kept.has(was.id)) yield { edit: { type: "remove", list, id: was.id }, was };

  // As many entries as possible stay where they are. Each of the others goes before the next one that stays.
  const oldIndexes = new Map(from.map(({ id }, index) => [id, index]));
  const staying = longestRise(to.flatMap(({ id }) => oldIndexes.get(id) ?? []));
  const anchors = to.filter(({ id }) => staying.has(oldIndexes.get(id) ?? -1));
  let passed = 0;
  for (const entry of to) {
    const { id } = entry;
    const was = from[oldIndexes.get(id) ?? -1];
    const before = anchors[passed]?.id;
    if (id === before) passed++;
    else yield { edit: was ? { type: "move", list, id, before } : { type: "add", list, entry, before } };
    if (was) yield* diffItem({ list, id }, was, entry);
  }
}

/** The fewest changes that turn one spec into another. The other way round, they are the inverse. */
export function diffSpecs(from: Spec, to: Spec): Change[] {
  return [
    ...SECTION_NAMES.flatMap((section) => [...diffItem({ section }, from[section], to[section])]),
    ...LIST_NAMES.flatMap((list) => [...diffList(list, from[list], to[list])]),
  ];
}
