import type { Random } from "./random";
import type { Field, Routine, Type } from "./types";

/** Something that holds a value. `write` is given a maker of indexes, for arrays on the way. */
export type Place = { type: Type; isReadOnly: boolean; write(index: () => string): string };

export type Scope = {
  random: Random;
  types: Type[];
  constants: Field[];
  routines: Routine[];
  globals: Place[];
  /** Parameters, locals, and the fields that `with` brings in. */
  near: Place[];
  /** The labels that the routine's statements have used so far. */
  labels: string[];
  isInLoop: boolean;
  isInWith: boolean;
};

const DEEPEST_PATH = 3;

/** A variable and all its fields and elements. */
export function placesOf(random: Random, { name, type }: Field, isReadOnly = false): Place[] {
  function expand(place: Place, depth: number): Place[] {
    const inner = (type: Type, step: (index: () => string) => string): Place[] =>
      expand({ type, isReadOnly, write: (index) => place.write(index) + step(index) }, depth + 1);
    const { type } = place;
    if (depth === DEEPEST_PATH) return [place];
    if (type.kind === "record")
      return [place, ...type.fields.flatMap((each) => inner(each.type, () => `.${each.name}`))];
    if (type.kind !== "array") return [place];
    const [low, high] = type.bounds ?? [0, 9];
    return [place, ...inner(type.element, (index) => `[${random.chance(50) ? random.between(low, high) : index()}]`)];
  }
  return expand({ type, isReadOnly, write: () => name }, 0);
}

/** There is a global of every declared type, so a search for one of those never fails. */
export function findPlace({ random, near, globals }: Scope, fits: (place: Place) => boolean): Place {
  const nearby = near.filter(fits);
  const distant = globals.filter(fits);
  return random.pick(nearby.length > 0 && (distant.length === 0 || random.chance(70)) ? nearby : distant);
}
